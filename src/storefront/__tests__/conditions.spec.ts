import { DEFAULT_SETTINGS } from "../../core/program"
import { offerConditions, tierPerks } from "../react/conditions"
import { termsOf, thresholdOf } from "../react/program-terms"
import { wordsFor } from "../react/words"

const words = wordsFor("en-US", "UTC")
const line = (facts) => facts.filter(Boolean).join(" | ")
const purchase = {
  type: "purchase",
  product_ids: [],
  category_ids: [],
  collection_ids: [],
  weekdays: [],
}

it.each([
  [purchase, {}, "With an order"],
  [
    { ...purchase, weekdays: [0, 6], category_ids: ["a"] },
    {},
    "For selected products | On Saturday or Sunday",
  ],
  [
    { ...purchase, first_purchase: true },
    { per_customer: 1 },
    "With your first order | Once per customer",
  ],
  [{ type: "action" }, { per_customer: 3, period: "week" }, "Up to 3 times a week"],
  [{ type: "spend", thresholds: { eur: 90, usd: 100 } }, {}, "For every $100.00 that you spend"],
  [{ type: "tier_reached", tier_id: "gold" }, {}, "When you reach Gold"],
])("says what an offer asks for: %j %j", (trigger, limits, expected) => {
  const offer = { trigger, limits: { per_customer: null, ...limits } }
  const context = { currencyCode: "USD", tiers: [{ id: "gold", name: "Gold" }] }
  expect(line(offerConditions(offer, context, words))).toBe(expected)
})

it("lists a tier's perks, without an amount in another currency", () => {
  const discount = {
    type: "fixed",
    value: 5,
    currency_code: "usd",
    target_type: "order",
    has_conditions: true,
  }
  const tier = { earn_multiplier: 1.5, discount }
  expect(line(tierPerks(tier, "usd", words))).toBe(
    "1.5× points | $5.00 off your orders (conditions apply)"
  )
  expect(line(tierPerks(tier, "eur", words))).toBe("1.5× points")
})

it("says what reaches a tier on each basis, and nothing for a tier that has no threshold", () => {
  const tier_rules = [{ currency_code: "usd", min_purchase_value: 250 }]
  const tier = { tier_rules, min_points: 1_200, min_orders: 3 }
  expect(
    ["spend", "points", "orders"].map((basis) => thresholdOf(tier, basis, "usd", words))
  ).toEqual(["From $250.00", "From 1,200 points earned", "From 3 orders"])
  expect(thresholdOf(tier, "spend", "eur", words)).toBeNull()
  expect(thresholdOf({ ...tier, min_orders: null }, "orders", "usd", words)).toBeNull()
})

it("states the rates in whole numbers, so that none is rounded", () => {
  const terms = (currency_code, earn_rate, point_value) =>
    line(termsOf(DEFAULT_SETTINGS, { currency_code, earn_rate, point_value }, words))
  expect(terms("usd", 2.5, 0.00125)).toBe(
    "Earn 5 points for every $2.00 that you spend. | " +
      "At checkout, every 1,000 points will take $1.25 off. | Points never expire."
  )
  expect(terms("jpy", 0.01, 1)).toContain("Earn 1 point for every ¥100 that")
})

it("promises no earning in a program that is winding down", () => {
  const expiry = { mode: "calendar", month: 2, day: 29 }
  const program = { ...DEFAULT_SETTINGS, earning_enabled: false, pending_days: 3, expiry }
  const rate = { currency_code: "usd", earn_rate: 1, point_value: 0.01 }
  expect(line(termsOf(program, rate, words))).toBe(
    "Orders no longer earn points, but you can still spend yours. | " +
      "At checkout, every 100 points will take $1.00 off. | Points expire each year on February 29."
  )
})
