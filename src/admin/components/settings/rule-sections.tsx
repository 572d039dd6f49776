import { Combobox } from "@medusajs/dashboard/components"
import type { ReactNode } from "react"
import { type Control, useWatch } from "react-hook-form"
import { useWords } from "../../lib/words"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Body } from "../parts"
import { Section } from "../section"
import { MinPayable } from "./min-payable"
import type { ProgramValues } from "./program-values"

const MONTHS = Array.from({ length: 12 }, (_, at) => String(at + 1))

const Field = fieldsOf<ProgramValues>()

export function Earning(): ReactNode {
  const { t } = useWords()
  return (
    <Section title={t("settings.earning")}>
      <Body>
        <Field.Select
          name="earn_basis"
          label={t("settings.basis")}
          hint={t("settings.basisHint")}
          options={["displayed", "net", "gross"] as const}
          labelOf={(it) => t(`settings.bases.${it}`)}
        />
        <Field.Switch name="earn_on_shipping" label={t("settings.onShipping")} />
        <Pair>
          <Field.Select
            name="release_on"
            label={t("settings.release")}
            options={["placed", "paid"] as const}
            labelOf={(it) => t(`settings.releases.${it}`)}
          />
          <Field.Number
            name="pending_days"
            label={t("settings.pendingDays")}
            hint={t("settings.pendingDaysHint")}
          />
        </Pair>
        <Field.Switch
          name="allow_negative_balance"
          label={t("settings.negative")}
          hint={t("settings.negativeHint")}
        />
      </Body>
    </Section>
  )
}

export function Spending(): ReactNode {
  const { t } = useWords()
  return (
    <Section title={t("settings.spending")}>
      <Body>
        <Pair>
          <Field.Number name="min_redeem_points" label={t("settings.minPoints")} />
          <Field.Number name="max_percent" label={t("settings.maxShare")} />
        </Pair>
        <MinPayable />
        <Field.Switch
          name="combine_with_promotions"
          label={t("rules.combine")}
          hint={t("rules.combineHint")}
        />
      </Body>
    </Section>
  )
}

export function Expiry({ control }: { control: Control<ProgramValues> }): ReactNode {
  const { t, locale } = useWords()
  const [mode, zone] = useWatch({ control, name: ["expiry_mode", "time_zone"] })
  const zones = new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")].filter(Boolean))
  return (
    <Section title={t("settings.expiry")}>
      <Body>
        <Field.Select
          name="expiry_mode"
          label={t("settings.expire")}
          options={["never", "age", "inactivity", "calendar"] as const}
          labelOf={(it) => t(`settings.expiries.${it}`)}
        />
        {(mode === "age" || mode === "inactivity") && (
          <Field.Number name="expiry_days" label={t("settings.expiryDays")} />
        )}
        {mode === "calendar" && (
          <Pair>
            <Field.Select
              name="expiry_month"
              label={t("settings.month")}
              options={MONTHS}
              labelOf={(month) =>
                new Date(2000, Number(month) - 1).toLocaleDateString(locale, { month: "long" })
              }
            />
            <Field.Number name="expiry_day" label={t("settings.day")} />
          </Pair>
        )}
        <Field.Custom
          name="time_zone"
          label={t("settings.timeZone")}
          hint={t("settings.timeZoneHint")}
        >
          {(field) => (
            <Combobox
              {...field}
              onChange={(it) => field.onChange(it ?? "")}
              options={[...zones].map((value) => ({ value, label: value.replaceAll("_", " ") }))}
            />
          )}
        </Field.Custom>
      </Body>
    </Section>
  )
}
