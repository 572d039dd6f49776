import type { ReactNode } from "react"
import type { Upload } from "../../api/imports"
import { useText } from "../../lib/text"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"

const AUTO = "auto"

const CHOICES = {
  date_order: [AUTO, "dmy", "mdy", "ymd"],
  decimal_mark: [AUTO, "point", "comma"],
  delimiter: [AUTO, "comma", "semicolon", "tab", "pipe"],
  rounding: ["none", "down", "nearest", "up"],
} as const

/** These are asked only of a file that raises the question. */
const QUESTIONS = {
  repeated_rows: [AUTO, "sum", "first", "last"],
  canceled_rows: [AUTO, "skip", "import"],
  debit_rows: [AUTO, "subtract", "add"],
} as const

const ALL_CHOICES = { ...CHOICES, ...QUESTIONS }

type Choices = { [Name in keyof typeof ALL_CHOICES]: (typeof ALL_CHOICES)[Name][number] }

export interface FileValues extends Choices {
  mode: "add" | "set"
  wait: boolean
  header: boolean
  guests: boolean
  skip_paid: boolean
  notify: boolean
  reason: string
  batch: string
  encoding: string
  sheet: string
  tier_expires_at: string
  currency_code: string
}

export const USUAL_OPTIONS: FileValues = {
  ...{ mode: "add", wait: true, header: true, guests: false, skip_paid: false, notify: false },
  ...{ date_order: AUTO, decimal_mark: AUTO, delimiter: AUTO, rounding: "none" },
  ...{ repeated_rows: AUTO, canceled_rows: AUTO, debit_rows: AUTO },
  ...{ reason: "", batch: "", encoding: "", sheet: "", tier_expires_at: "", currency_code: "" },
}

const Field = fieldsOf<FileValues>()

/** Leaves to the server whatever the merchant has not chosen. */
export function optionsOf({ wait, ...values }: FileValues): Upload["options"] {
  const usual: Record<string, unknown> = { ...USUAL_OPTIONS }
  const chosen = Object.entries(values).filter(([name, value]) => value !== usual[name])
  return { ...Object.fromEntries(chosen), unknown: wait ? "wait" : "skip" }
}

function Choice({ name }: { name: keyof Choices }): ReactNode {
  const t = useText()
  return (
    <Field.Select
      name={name}
      label={t(`import.options.${name}`)}
      options={ALL_CHOICES[name]}
      labelOf={(it) => t(`import.choices.${it === AUTO && name in QUESTIONS ? "open" : it}`)}
    />
  )
}

/** The options that the server's messages ask for, and those that the merchant has answered. */
export function AskedOptions(props: {
  messages: string[]
  values: FileValues
  sheets: string[]
}): ReactNode {
  const t = useText()
  const { messages, values, sheets } = props
  const asked = (Object.keys(ALL_CHOICES) as (keyof Choices)[]).filter(
    (name) =>
      messages.some((it) => it.includes(`et ${name}`)) ||
      (name in QUESTIONS && values[name] !== AUTO)
  )
  return (
    (asked.length > 0 || sheets.length > 1) && (
      <Pair>
        {sheets.length > 1 && (
          <Field.Select
            name="sheet"
            label={t("import.sheet")}
            options={sheets}
            labelOf={(it) => it}
          />
        )}
        {asked.map((name) => (
          <Choice key={name} name={name} />
        ))}
      </Pair>
    )
  )
}

export function FileOptions(): ReactNode {
  const t = useText()
  return (
    <details>
      <summary className="txt-compact-small-plus cursor-pointer text-ui-fg-subtle">
        {t("import.more")}
      </summary>
      <div className="flex flex-col gap-y-4 pt-4">
        <Field.Switch
          name="skip_paid"
          label={t("import.skipPaid")}
          hint={t("import.skipPaidHint")}
        />
        <Field.Switch name="notify" label={t("import.notify")} hint={t("import.notifyHint")} />
        <Field.Switch name="guests" label={t("import.guests")} hint={t("import.guestsHint")} />
        <Pair>
          <Field.Text
            name="reason"
            label={t("account.reason")}
            hint={t("import.reasonHint")}
            optional
          />
          <Field.Text
            name="batch"
            label={t("import.batch")}
            hint={t("import.batchHint")}
            optional
          />
          <Field.Date
            name="tier_expires_at"
            label={t("import.tierEnd")}
            hint={t("import.tierEndHint")}
            optional
          />
          <Field.Text
            name="currency_code"
            label={t("import.currency")}
            hint={t("import.currencyHint")}
            optional
          />
        </Pair>
        <Group title={t("import.format")}>
          <Pair>
            {(Object.keys(CHOICES) as (keyof Choices)[]).map((name) => (
              <Choice key={name} name={name} />
            ))}
            <Field.Text
              name="encoding"
              label={t("import.encoding")}
              hint={t("import.encodingHint")}
              optional
            />
          </Pair>
          <Field.Switch name="header" label={t("import.header")} />
        </Group>
      </div>
    </details>
  )
}
