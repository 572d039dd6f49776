import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useMembers } from "../../api/accounts"
import { useProgram } from "../../api/program"
import { useText } from "../../lib/text"
import { Line, TextLink } from "../parts"
import { Section } from "../section"

const STEPS = ["settings", "tiers", "rewards", "import"] as const

/** Shown until the program has its first member. */
export function FirstSteps(): ReactNode {
  const t = useText()
  return (
    useMembers({ limit: 1 }).data?.count === 0 && (
      <Section title={t("overview.start.title")}>
        {STEPS.map((step) => (
          <Line
            key={step}
            title={t(`overview.start.${step}`)}
            note={t(`overview.start.${step}Hint`)}
          >
            <TextLink to={`/loyalty/${step}`}>{t(`nav.${step}`)}</TextLink>
          </Line>
        ))}
        <Line title={t("overview.start.storefront")} note={t("overview.start.storefrontHint")} />
      </Section>
    )
  )
}

export function PausedNotice(): ReactNode {
  const t = useText()
  return (
    useProgram().data?.program.enabled === false && (
      <Alert variant="warning">{t("overview.paused")}</Alert>
    )
  )
}
