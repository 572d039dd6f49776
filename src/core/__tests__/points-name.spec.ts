import { nameInLocale, refusalWithPointsName, withPointsName } from "../points-name"

const ACORNS = { one: "acorn", other: "acorns" }

it.each([
  ["Points expire. Pay with points.", "Acorns expire. Pay with acorns."],
  ["Check what a point is worth", "Check what one acorn is worth"],
  ["Loyalty points", "Acorns"],
  ["This needs 1 points, not 21 points.", "This needs 1 acorn, not 21 acorns."],
  ["{points} and {{points}} of your points", "{points} and {{points}} of your acorns"],
  ["Set points_column, or a decimal point", "Set points_column, or a decimal point"],
  ["Appointments at the point of sale", "Appointments at the point of sale"],
])("renames %j", (text, expected) => {
  expect(withPointsName(text, ACORNS)).toBe(expected)
  expect(withPointsName(text, { one: "point", other: "points" })).toBe(text)
})

it.each([
  ["Treuepunkte", "Étoiles"],
  [
    "Wert pro Punkt. Zum Zeitpunkt verfallen Punkte.",
    "Wert pro Étoile. Zum Zeitpunkt verfallen Étoiles.",
  ],
  ["Points de fidélité", "Étoiles"],
  [
    "Pas de points au point de vente, ni de point-virgule",
    "Pas d’étoiles au point de vente, ni de point-virgule",
  ],
  ["Puntos de fidelidad: un máximo de puntos", "Étoiles: un máximo de étoiles"],
  ["Valor por punto, con punto y coma", "Valor por étoile, con punto y coma"],
])("renames %j in its own language", (text, expected) => {
  expect(withPointsName(text, { one: "étoile", other: "étoiles" })).toBe(expected)
})

it("keeps the capitals of a name that has some", () => {
  expect(withPointsName("Points", { one: "eCoin", other: "eCoins" })).toBe("eCoins")
})

it("neither renames a value nor fills in the name", () => {
  const fill = (part: string) => part.replaceAll("{x}", "Double points")
  const name = { one: "{x}", other: "$& {x} points" }

  expect(withPointsName("{x} costs points", name, fill)).toBe("Double points costs $& {x} points")
})

it("leaves what a refusal quotes, and the field that it names", () => {
  expect(refusalWithPointsName('"The "points" deal" now costs 5 points.', ACORNS)).toBe(
    '"The "points" deal" now costs 5 acorns.'
  )
  expect(refusalWithPointsName("points: The limit is 9 points", ACORNS)).toBe(
    "points: The limit is 9 acorns"
  )
})

it("takes the name of the locale, then of its language, then the main one", () => {
  const translations = {
    de: { one: "Eichel", other: "Eicheln" },
    "de-CH": { one: "Eicheli", other: "Eichelis" },
  }
  const inLocale = (locale?: string) => nameInLocale({ ...ACORNS, translations }, locale).other

  expect(["de-ch", "de-AT", "fr", undefined].map(inLocale)).toEqual([
    "Eichelis",
    "Eicheln",
    "acorns",
    "acorns",
  ])
})
