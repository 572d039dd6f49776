import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useWatch } from "react-hook-form"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"
import { Body } from "../parts"
import { Section } from "../section"
import type { ProgramValues } from "./program-values"

const Field = fieldsOf<ProgramValues>()

export function Guests({ control }: { control: Control<ProgramValues> }): ReactNode {
  const t = useText()
  const isTrusting = useWatch({ control, name: "claim_on" }) === "registration"
  return (
    <Section title={t("settings.guests.title")}>
      <Body>
        <Field.Switch
          name="guest_earning"
          label={t("settings.guests.earning")}
          hint={t("settings.guests.earningHint")}
        />
        <Field.Select
          name="claim_on"
          label={t("settings.guests.claimOn")}
          hint={isTrusting ? undefined : t("settings.guests.verifiedHint")}
          options={["verified_email", "registration"] as const}
          labelOf={(it) => t(`settings.guests.claims.${it}`)}
        />
        {isTrusting && <Alert variant="warning">{t("settings.guests.risk")}</Alert>}
      </Body>
    </Section>
  )
}
