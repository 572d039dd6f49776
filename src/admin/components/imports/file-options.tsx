import type { ReactNode } from "react"
import { FIELDS, type Mapping } from "../../../core/imports/columns"
import type { Upload } from "../../api/imports"
import { type Translate, useText } from "../../lib/text"
import { Group, Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Subtle } from "../parts"

const AUTO = "auto"

const CHOICES = {
  date_order: [AUTO, "dmy", "mdy", "ymd"],
  decimal_mark: [AUTO, "point", "comma"],
  delimiter: [AUTO, "comma", "semicolon", "tab", "pipe"],
  rounding: ["none", "down", "nearest", "up"],
} as const

type Choices = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] }

export interface FileValues extends Choices, Required<Mapping> {
  mode: "add" | "set"
  header: boolean
  guests: boolean
  skip_paid: boolean
  reason: string
  batch: string
  encoding: string
}

export const USUAL_OPTIONS: FileValues = {
  ...{ mode: "add", header: true, guests: false, skip_paid: false },
  ...{ date_order: AUTO, decimal_mark: AUTO, delimiter: AUTO, rounding: "none" },
  ...{ reason: "", batch: "", encoding: "", email_column: "", customer_id_column: "" },
  ...{ points_column: "", expires_at_column: "", birthday_column: "", reason_column: "" },
}

const Field = fieldsOf<FileValues>()

/** Leaves to the server whatever the merchant has not chosen. */
export function optionsOf(values: FileValues): Upload["options"] {
  const usual: Record<string, unknown> = { ...USUAL_OPTIONS }
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== usual[name]))
}

/** The server's messages name an option as the API does, and a merchant knows it by its label. */
export function withLabels(message: string, t: Translate): string {
  const labels = new Map<string, string>([
    ["skip_paid", t("import.skipPaid")],
    ["date_order", t("import.options.date_order")],
    ["decimal_mark", t("import.options.decimal_mark")],
    ...FIELDS.map((field) => [`${field}_column`, columnLabel(field, t)] as const),
  ])
  // What is in double quotes comes from the file.
  return message.replace(/"[^"]*"|\w+/g, (word) =>
    labels.has(word) ? `“${labels.get(word)}”` : word
  )
}

function columnLabel(field: (typeof FIELDS)[number], t: Translate): string {
  return t("import.columnFor", { field: t(`import.fields.${field}`) })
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
        </Pair>
        <Group title={t("import.format")}>
          <Pair>
            {(Object.keys(CHOICES) as (keyof Choices)[]).map((name) => (
              <Field.Select
                key={name}
                name={name}
                label={t(`import.options.${name}`)}
                options={CHOICES[name]}
                labelOf={(it) => t(`import.choices.${it}`)}
              />
            ))}
            <Field.Text
              name="encoding"
              label={t("import.encoding")}
              hint={t("import.encodingHint")}
              optional
            />
          </Pair>
        </Group>
        <Group title={t("import.columns")}>
          <Field.Switch name="header" label={t("import.header")} />
          <Subtle>{t("import.columnsHint")}</Subtle>
          <Pair>
            {FIELDS.map((field) => (
              <Field.Text
                key={field}
                name={`${field}_column`}
                label={columnLabel(field, t)}
                optional
              />
            ))}
          </Pair>
        </Group>
      </div>
    </details>
  )
}
