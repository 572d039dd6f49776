import dashboard from "../admin/i18n"
import { NOT_RENAMED } from "../admin/i18n/not-renamed"
import { de } from "../storefront/languages/de"
import { es } from "../storefront/languages/es"
import { fr } from "../storefront/languages/fr"
import { ENGLISH } from "../storefront/react/messages"
import { faultsOf, flat } from "./translation-faults"

describe.each(Object.entries({ de, fr, es }))("%s", (language, kit) => {
  it(`has the dashboard's texts, in src/admin/i18n/${language}.json`, () => {
    const { _note, ...texts } = flat(dashboard[language].loyaltyProgram)

    expect(faultsOf(language, flat(dashboard.en.loyaltyProgram), texts, NOT_RENAMED)).toEqual([])
    expect(_note).toContain("Translated by a language model")
  })

  it(`has the kit's texts, in src/storefront/languages/${language}.ts`, () => {
    expect(faultsOf(language, ENGLISH, flat(kit))).toEqual([])
  })
})

it("says what is wrong with a translation", () => {
  const english = {
    a_one: "{{count}} day",
    a_other: "{{count}} days",
    b: "By {{name}}",
    c: "Points",
  }
  const spanish = {
    a_one: "{{count}} día",
    a_other: "{{count}} días",
    b: "Por",
    c: "Los puntos",
    d: "Sí",
  }

  expect(faultsOf("es", english, spanish)).toEqual([
    "b has the placeholders none, and needs {{name}}",
    'c says "Los puntos", which does not fit every name for points',
    "a_many is missing: {{count}} days",
    "d is left over: English has no such text",
  ])
})
