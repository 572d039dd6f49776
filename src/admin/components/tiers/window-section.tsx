import { SectionRow } from "@medusajs/dashboard/components"
import { PencilSquare } from "@medusajs/icons"
import type { ReactNode } from "react"
import { useTierSettings } from "../../api/tiers"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Section } from "../section"

export function WindowSection(): ReactNode {
  const t = useText()
  const edit = { icon: <PencilSquare />, label: t("general.edit"), to: "/loyalty/tiers/window" }
  return (
    <Section title={t("tiers.window.title")} actions={[[edit]]}>
      <Loaded query={useTierSettings()} rows={1}>
        {({ tier_settings: { basis, window, window_days, grace_days } }) => (
          <>
            <SectionRow title={t("tiers.basis")} value={t(`tiers.bases.${basis}`)} />
            <SectionRow
              title={t("tiers.window.counts")}
              value={
                window === "rolling"
                  ? t("tiers.window.lastDays", { count: window_days ?? 0 })
                  : t(`tiers.window.${window}`)
              }
            />
            {window !== "lifetime" && (
              <SectionRow
                title={t("tiers.window.grace")}
                value={t("general.days", { count: grace_days })}
              />
            )}
          </>
        )}
      </Loaded>
    </Section>
  )
}
