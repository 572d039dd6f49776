import type { ReactNode } from "react"
import { SOURCES } from "../../api/sources"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"
import { Body } from "../parts"
import { Section } from "../section"
import type { ProgramValues } from "./program-values"

const Field = fieldsOf<ProgramValues>()

export function Participation(): ReactNode {
  const t = useText()
  return (
    <Section title={t("settings.who.title")}>
      <Body>
        <Field.Picker
          name="excluded_customer_group_ids"
          label={t("settings.who.groups")}
          hint={t("settings.who.groupsHint")}
          source={SOURCES.groups}
          optional
        />
        <Field.Picker
          name="sales_channel_ids"
          label={t("settings.who.channels")}
          hint={t("settings.who.channelsHint")}
          source={SOURCES.channels}
          optional
        />
        <Field.Switch
          name="earning_enabled"
          label={t("settings.who.earning")}
          hint={t("settings.who.earningHint")}
        />
      </Body>
    </Section>
  )
}
