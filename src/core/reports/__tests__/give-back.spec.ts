import { offerGiveBack, rewardGiveBack } from "../give-back"

const RATE = { currency_code: "usd", earn_rate: 2, point_value: 0.01 }
const FIVE_OFF = { type: "discount", level: "order", amounts: { usd: 5 } }
const TENTH = { type: "discount", level: "order", percentage: 10 }
const SHIPPING = { type: "discount", level: "shipping", percentage: 100 }
const MUGS = { type: "product", mode: "add", variant_id: "mug", quantity: 2 }

const priceOf = (id) => ({ mug: 12.5 })[id]

describe("a reward for 500 points, at 2 points for each 1.00", () => {
  const of = (benefit, fields = {}, rate = RATE) =>
    rewardGiveBack(
      { benefit, point_cost: 500, voucher_count: 1, min_order_values: {}, ...fields },
      rate,
      priceOf
    )

  it.each([
    ["5.00 off", FIVE_OFF, {}, 5, "exact", 2],
    ["three vouchers of 5.00", FIVE_OFF, { voucher_count: 3 }, 15, "exact", 6],
    ["10% off", TENTH, {}, 10, "order", 4],
    ["10% off from 300.00", TENTH, { min_order_values: { usd: 300 } }, 30, "order", 12],
    ["10% off, up to 4.00", { ...TENTH, max_amounts: { usd: 4 } }, {}, 4, "order", 1.6],
    ["shipping up to 7.00", { ...SHIPPING, max_amounts: { usd: 7 } }, {}, 7, "cap", 2.8],
    ["any shipping", SHIPPING, {}, 10, "example", 4],
    ["two mugs of 12.50", MUGS, {}, 25, "exact", 10],
    ["a product with no price", { ...MUGS, variant_id: "pot" }, {}, 10, "example", 4],
  ])("takes 250.00 of spend, and gives %s", (_, benefit, fields, worth, basis, back) => {
    expect(of(benefit, fields)).toMatchObject({ spend: 250, worth, basis, back, usual: 2 })
  })

  it("has no share of spend if it is free, not for sale, or orders earn nothing", () => {
    expect(of(FIVE_OFF, { point_cost: 0 })).toMatchObject({ worth: 5, back: null })
    expect(of(FIVE_OFF, { point_cost: null })).toMatchObject({ worth: 5, back: null })
    expect(of(FIVE_OFF, {}, { ...RATE, earn_rate: 0 })).toMatchObject({ worth: 5, back: null })
  })

  it("gives nothing in a currency that its amount, cap or minimum lacks", () => {
    expect(of({ ...FIVE_OFF, amounts: { eur: 5 } })).toBeNull()
    expect(of({ ...TENTH, max_amounts: { eur: 5 } })).toBeNull()
    expect(of(FIVE_OFF, { min_order_values: { eur: 20 } })).toBeNull()
  })
})

describe("an offer, where ordinary points give back 2.00 for each 100.00", () => {
  const of = (trigger, award, min_order_values = {}) =>
    offerGiveBack({ trigger, award, min_order_values }, RATE, {
      benefitOf: (id) => ({ five: FIVE_OFF })[id],
      priceOf,
    })

  it.each([
    [{ type: "purchase" }, { multiplier: 3 }, {}, 4, 100, 6],
    [{ type: "purchase" }, { points: 500 }, { usd: 20 }, 5, 20, 27],
    [{ type: "signup" }, { points: 200 }, {}, 2, 100, 4],
    [{ type: "birthday" }, { points: 200 }, { eur: 20 }, 2, 100, 4],
    [{ type: "visits", threshold: 10 }, { reward_id: "five" }, { usd: 4 }, 5, 40, 14.5],
    [{ type: "spend", thresholds: { usd: 250 } }, { points: 1_000 }, {}, 10, 250, 6],
    [{ type: "referral", friend_award: { points: 250 } }, { points: 500 }, {}, 7.5, 100, 9.5],
  ])(
    "for %j with %j from %j costs %d on %d, so %d",
    (trigger, award, least, worth, spend, back) => {
      expect(of(trigger, award, least)).toMatchObject({ worth, spend, back, usual: 2 })
    }
  )

  it("gives nothing with a deleted reward, or a threshold in another currency", () => {
    expect(of({ type: "signup" }, { reward_id: "gone" })).toBeNull()
    expect(of({ type: "spend", thresholds: { eur: 50 } }, { points: 10 })).toBeNull()
  })
})
