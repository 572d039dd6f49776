import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useFieldArray } from "react-hook-form"
import { useText } from "../lib/text"
import type { TranslationRow } from "../lib/values"
import { Pair } from "./field-layout"
import { fieldsOf } from "./fields"

type Values = { translations: TranslationRow[] }

const Field = fieldsOf<Values>()

/** The `translations` of the `Form` around it: a name and a description for each language. */
export function Translations({ finePrint = false }: { finePrint?: boolean }): ReactNode {
  const t = useText()
  const { fields, append, remove } = useFieldArray<Values>({ name: "translations" })
  return (
    <>
      {fields.map(({ id }, at) => (
        <div key={id} className="flex flex-col gap-y-4 rounded-lg border p-4">
          <Pair>
            <Field.Text name={`translations.${at}.locale`} label={t("listing.locale")} />
            <Field.Text name={`translations.${at}.name`} label={t("general.name")} optional />
          </Pair>
          <Field.Text
            name={`translations.${at}.description`}
            label={t("general.description")}
            long
            optional
          />
          {finePrint && (
            <Field.Text
              name={`translations.${at}.fine_print`}
              label={t("listing.finePrint")}
              long
              optional
            />
          )}
          <Button size="small" variant="secondary" type="button" onClick={() => remove(at)}>
            {t("general.remove")}
          </Button>
        </div>
      ))}
      <Button
        size="small"
        variant="secondary"
        type="button"
        onClick={() => append({ locale: "", name: "", description: "", fine_print: "" })}
      >
        {t("listing.translate")}
      </Button>
    </>
  )
}
