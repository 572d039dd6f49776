import type { ReactNode } from "react"
import { useText } from "../lib/text"
import type { TranslationRow } from "../lib/values"
import { Pair } from "./field-layout"
import { fieldsOf } from "./fields"
import { TranslationRows } from "./translation-rows"

type Values = { translations: TranslationRow[] }

const Field = fieldsOf<Values>()

/** The `translations` of the `Form` around it: a name and a description for each language. */
export function Translations({ finePrint = false }: { finePrint?: boolean }): ReactNode {
  const t = useText()
  return (
    <TranslationRows
      name="translations"
      blank={{ locale: "", name: "", description: "", fine_print: "" }}
    >
      {(at) => (
        <>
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
        </>
      )}
    </TranslationRows>
  )
}
