import type { ReactNode } from "react"
import { useText } from "../../lib/text"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Body, Subtle } from "../parts"
import { Section } from "../section"
import { TranslationRows } from "../translation-rows"
import type { ProgramValues } from "./program-values"

const Field = fieldsOf<ProgramValues>()

export function PointsNameSection(): ReactNode {
  const t = useText()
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
        <TranslationRows name="points_name.translations" blank={{ locale: "", one: "", other: "" }}>
          {(at) => (
            <>
              <Field.Text
                name={`points_name.translations.${at}.locale`}
                label={t("listing.locale")}
              />
              {forms(`points_name.translations.${at}`)}
            </>
          )}
        </TranslationRows>
      </Body>
    </Section>
  )
}
