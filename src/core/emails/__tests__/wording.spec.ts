import { DEFAULT_NOTIFICATIONS, startingSettings, wishesOf } from "../../notices"
import { valuesOf } from "../placeholders"
import { wordingFor } from "../wording"

const settings = {
  locale: "fr",
  subject: { de: "Hallo", "de-CH": "Grüezi", it: "Ciao" },
  body: { it: "Eccoci" },
}

it.each([
  ["de-CH", "Grüezi", "de-CH", /^Guten Tag/],
  ["de_at", "Hallo", "de-AT", /^Guten Tag/],
  ["it-IT", "Ciao", "it-IT", /^Eccoci/],
  ["en-GB", "Welcome", "en-GB", /^Hello/],
  ["ja", "Bienvenue", "fr", /^Bonjour/],
  ["not a locale", "Bienvenue", "fr", /^Bonjour/],
  [null, "Bienvenue", "fr", /^Bonjour/],
])("words an email for %s in a French store", (wanted, subject, locale, body) => {
  expect(wordingFor("welcome", settings, wanted)).toMatchObject({
    subject: expect.stringContaining(subject),
    body: expect.stringMatching(body),
    locale,
  })
})

it("writes numbers, the points' name and the last day as the customer does", () => {
  const facts = {
    ...{ store_name: "Roasters", email: "a@example.com", first_name: " ", last_name: null },
    ...{
      points_name: { one: "point", other: "points" },
      time_zone: "Europe/Berlin",
      must_verify: true,
    },
    ...{ balance: 12_500, points: 1, expires_at: "2030-12-31T23:00:00Z" },
  }
  expect(valuesOf(facts, wordingFor("welcome", settings, "de"))).toMatchObject({
    first_name: null,
    balance: "12.500 Punkte",
    points: "1 Punkt",
    expires_on: "31. Dezember 2030",
  })
})

it("keeps the later kinds off for a customer who had turned everything off", () => {
  const off = [
    "points_earned",
    "points_expiring",
    "voucher_granted",
    "voucher_expiring",
    "tier_reached",
    "tier_lapsing",
  ]
  expect(wishesOf(Object.fromEntries(off.map((kind) => [kind, false]))).welcome).toBe(false)
  expect(wishesOf({ points_earned: false }).welcome).toBe(true)
})

it("starts a store on its provider's templates if its first save names one and no source", () => {
  const kinds = { points_earned: { template: "d-1" } }
  expect(startingSettings({ kinds })).toMatchObject({
    source: "provider",
    kinds: { welcome: { enabled: false } },
  })
  expect(startingSettings({ kinds, source: "built_in" })).toBe(DEFAULT_NOTIFICATIONS)
  expect(startingSettings({ enabled: true })).toBe(DEFAULT_NOTIFICATIONS)
})
