import { FAILED } from "../client/settle"
import { de } from "../languages/de"
import { fr } from "../languages/fr"
import { wordsFor } from "../react/words"

const english = wordsFor("en-US", "UTC")
const refusal = { code: "insufficient_points", message: "This needs 9 points." }

it("counts points in the plural forms of the language", () => {
  const polish = wordsFor("pl", "UTC", {
    "points.one": "{count} punkt",
    "points.few": "{count} punkty",
    "points.other": "{count} punktów",
  })
  expect([1, 3, 5].map(polish.points)).toEqual(["1 punkt", "3 punkty", "5 punktów"])
  expect([1, 1200].map(english.points)).toEqual(["1 point", "1,200 points"])
})

it("speaks the language of its locale, if the storefront has passed that language", () => {
  const label = (locale, languages?, own = {}) =>
    wordsFor(locale, "UTC", own, undefined, languages).t("toggle.label")

  expect(label("de-AT", { de, fr })).toBe("Punkte einlösen")
  expect(label("fr", { de, fr })).toBe("Payer avec mes points")
  expect(label("de-AT", { de }, { "toggle.label": "Her damit" })).toBe("Her damit")
  expect(label("it", { de, fr })).toBe("Pay with points")
  expect(label("de-AT")).toBe("Pay with points")
})

it("counts in French by the program's name", () => {
  const { points } = wordsFor("fr", "UTC", {}, { one: "étoile", other: "étoiles" }, { fr })

  expect([0, 2, 1e6].map(points)).toEqual([
    "0 étoile",
    "2 étoiles",
    "1\u202f000\u202f000 d’étoiles",
  ])
})

it("writes money in the locale, to the currency's minor unit", () => {
  expect(wordsFor("de", "UTC").money(1234.5, "eur")).toBe("1.234,50\u00a0€")
  expect(english.money(500, "jpy")).toBe("¥500")
})

it("moves a moment to the time zone, but not a birthday", () => {
  const words = wordsFor("en-US", "America/Los_Angeles")
  expect(words.date("2026-03-01T02:00:00Z")).toBe("Feb 28, 2026")
  expect(words.day("1990-03-01")).toBe("March 1, 1990")
})

it("fills in a name as it is", () => {
  expect(english.t("toggle.tier", { tier: "$& {tier}" })).toBe("It takes you to $& {tier}.")
})

it("words a refusal by its code, then by the fallback, then as the server did", () => {
  const own = {
    "refusal.insufficient_points": "Zu wenig.",
    "refusal.other": "Geht nicht.",
    failed: "Fehler.",
  }
  const german = wordsFor("de", "UTC", own)
  expect(german.refusal(refusal)).toBe("Zu wenig.")
  expect(german.refusal({ ...refusal, code: "voucher_used" })).toBe("Geht nicht.")
  expect(german.refusal(FAILED)).toBe("Fehler.")
  expect(english.refusal(refusal)).toBe("This needs 9 points.")
})

it("calls points by the program's name, which stays text, and renames no value", () => {
  const translations = { de: { one: "Bohne", other: "Bohnen" } }
  const name = { one: "Bean", other: "$& {tier}", translations }
  const named = wordsFor("en-US", "UTC", {}, name)
  const german = wordsFor("de", "UTC", { "toggle.label": "Mit {pointsName} zahlen" }, name)

  expect([1, 2].map(named.points)).toEqual(["1 Bean", "2 $& {tier}"])
  expect(named.t("toggle.label", { tier: "Gold" })).toBe("Pay with $& {tier}")
  expect(named.t("toggle.tier", { tier: "Top points" })).toBe("It takes you to Top points.")
  expect([german.t("toggle.label"), german.points(1)]).toEqual(["Mit Bohnen zahlen", "1 Bohne"])
})
