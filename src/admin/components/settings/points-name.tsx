import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useFieldArray } from "react-hook-form"
import { useText } from "../../lib/text"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Body, Subtle } from "../parts"
import { Section } from "../section"
import type { ProgramValues } from "./program-values"

const Field = fieldsOf<ProgramValues>()

export function PointsNameSection({ control }: { control: Control<ProgramValues> }): ReactNode {
  const t = useText()
  const { fields, append, remove } = useFieldArray({ control, name: "points_name.translations" })
  const forms = (path: "points_name" | `points_name.translations.${number}`): ReactNode => (
    <Pair>
      <Field.Text name={`${path}.one`} label={t("settings.name.one")} />
      <Field.Text name={`${path}.other`} label={t("settings.name.other")} />
    </Pair>
  )
  return (
    <Section title={t("settings.name.title")}>
      <Body>
        {forms("points_name")}
        <Subtle>{t("settings.name.hint")}</Subtle>
        {fields.map(({ id }, at) => (
          <div key={id} className="flex flex-col gap-y-4 rounded-lg border p-4">
            <Field.Text
              name={`points_name.translations.${at}.locale`}
              label={t("listing.locale")}
            />
            {forms(`points_name.translations.${at}`)}
            <Button size="small" variant="secondary" type="button" onClick={() => remove(at)}>
              {t("general.remove")}
            </Button>
          </div>
        ))}
        <Button
          size="small"
          variant="secondary"
          type="button"
          onClick={() => append({ locale: "", one: "", other: "" })}
        >
          {t("listing.translate")}
        </Button>
      </Body>
    </Section>
  )
}
