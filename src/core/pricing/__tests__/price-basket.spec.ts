import { basket, JPY, KWD, line, program, shipping } from "../../__tests__/fixtures"
import { decimal, toNumber } from "../../decimal"
import { priceBasket } from "../price-basket"

const points = (amount?, target = "order") => ({ reward_id: "points", amount, target })

function price(cart, entries, { balance = 100_000, mode = "ask", ...settings } = {}) {
  const pricing = priceBasket(cart, { entries, balance, mode, program: program(settings) })
  return {
    spent: pricing.spent,
    off: [...pricing.lines, ...pricing.shipping].map((part) => toNumber(part.discounts.points)),
    codes: pricing.outcomes.map((outcome) => outcome.refusal?.code ?? null),
    max: pricing.max_redeemable,
  }
}

describe("points on the order", () => {
  it("are spread over the goods, and not over shipping", () => {
    const cart = basket([line(30), line(70, { id: "b" })], { shipping: [shipping(5)] })
    expect(price(cart, [points(1_000)])).toMatchObject({ spent: 1_000, off: [3, 7, 0] })
  })

  it("pass over gift cards and lines that take no discount", () => {
    const cart = basket([
      line(5),
      line(9, { id: "b", gift_card: true }),
      line(9, { id: "c", discountable: false }),
    ])
    expect(price(cart, [points()])).toMatchObject({ spent: 500, off: [5, 0, 0], max: 500 })
    expect(price(cart, [points(100, "b")])).toMatchObject({ spent: 0, off: [0, 0, 0] })
  })

  it.each([
    { value: 3000, point_value: 0.03, asked: 3_030, spent: 3_030, off: 90.9 },
    { value: 10.4, point_value: 1, asked: 50, spent: 10, off: 10 },
    { value: 63.1125, point_value: 0.01, asked: undefined, spent: 6_311, off: 63.1125 },
    { value: "63.109999999999992", point_value: 0.01, asked: undefined, spent: 6_311, off: 63.11 },
    { value: 10, point_value: 0.004, asked: 7, spent: 5, off: 0.02 },
    { value: 10, point_value: 0.004, asked: 2, spent: 0, off: 0 },
    { value: 1000, currency: JPY, point_value: 0.3, asked: 11, spent: 10, off: 3 },
    { value: 1.234, currency: KWD, point_value: 0.001, asked: 1_233, spent: 1_233, off: 1.233 },
  ])(
    "$asked worth $point_value on $value take $off off and cost $spent",
    ({ value, asked, spent, off, ...settings }) => {
      const cart = basket([line(value)], settings.currency && { currency: settings.currency })
      expect(price(cart, [points(asked)], settings)).toMatchObject({ spent, off: [off] })
    }
  )

  it("stop at the program's share of the goods, however they are asked for", () => {
    const cart = basket([line(60), line(40, { id: "b" })])
    const half = { max_redeem_share: 0.5 }
    expect(price(cart, [points()], half)).toMatchObject({ spent: 5_000, max: 5_000 })
    expect(price(cart, [points(), points(undefined, "b")], half)).toMatchObject({ off: [10, 40] })
  })

  it("leave to pay what credit has already covered", () => {
    expect(price(basket([line(100)], { prepaid: decimal(30) }), [points()]).off).toEqual([70])
  })
})

describe("several entries", () => {
  it("apply to a product, then the order, then shipping, whatever their order", () => {
    const cart = basket([line(10), line(10, { id: "b" })], { shipping: [shipping(5)] })
    const entries = [points(undefined, "shipping"), points(500), points(1_000, "b")]
    expect(price(cart, entries, { balance: 1_700 })).toMatchObject({
      spent: 1_700,
      off: [5, 10, 2],
    })
  })

  it("share one balance, and a refusal leaves the others standing", () => {
    expect(
      price(basket([line(100)]), [points(600), points(600)], { balance: 1_000 })
    ).toMatchObject({
      spent: 600,
      codes: [null, "insufficient_points"],
    })
  })

  it("meet the minimum together", () => {
    const entries = [points(60, "a"), points(60)]
    expect(price(basket([line(100)]), entries, { min_redeem_points: 100 }).spent).toBe(120)
  })
})

describe("refusals", () => {
  const cart = basket([line(100)], { shipping: [shipping(5, { promoted: true })] })

  it.each([
    { code: "insufficient_points", entry: points(101), settings: { balance: 100 } },
    { code: "insufficient_points", entry: points(1), settings: { balance: -5 } },
    { code: "below_minimum_points", entry: points(99), settings: { min_redeem_points: 100 } },
    { code: "program_disabled", entry: points(1), settings: { enabled: false } },
    { code: "currency_not_supported", entry: points(1), settings: { rates: [] } },
    { code: "product_not_in_order", entry: points(1, "gone") },
    { code: "shipping_already_discounted", entry: points(1, "shipping") },
    { code: "reward_not_found", entry: { reward_id: "unknown", target: "order" } },
  ])("$code takes nothing off", ({ code, entry, settings }) => {
    expect(price(cart, [entry], settings)).toMatchObject({ codes: [code], spent: 0, off: [0, 0] })
  })

  it("never meet a request for no points", () => {
    expect(price(cart, [points(0)], { enabled: false }).codes).toEqual([null])
  })

  it("spare an earlier request whose balance has shrunk", () => {
    expect(price(cart, [points(500)], { balance: 200, mode: "keep" })).toMatchObject({
      spent: 200,
      codes: [null],
    })
  })
})
