import fc from "fast-check"
import { check, line, program, undiscounted } from "../../__tests__/fixtures"
import { decimal, ONE } from "../../decimal"
import { earnedPoints, termsOf } from "../../earning"
import { earnableOf } from "../../pricing/price-basket"
import { bonusesOf, planAwards } from "../plan-awards"

const terms = termsOf(program(), "usd")

const onProducts = (product_ids) => ({
  type: "purchase",
  product_ids,
  category_ids: [],
  collection_ids: [],
})

const offer = (trigger, award, offer_id = "a") => ({
  offer_id,
  trigger,
  award,
  min_order_values: {},
})

function plan(lines, offer_terms, tally = {}) {
  const earnable = earnableOf({ lines: lines.map(undiscounted), shipping: [] })
  const input = {
    customer_id: "ann",
    currency_code: "usd",
    earnable,
    terms,
    offers: { offer_terms, product_groups: {} },
  }
  const result = planAwards(input, () => ({
    left: Infinity,
    filled: 0n,
    stamped: 0n,
    held: 0,
    ...tally,
  }))
  return { ...result, earned: earnedPoints(earnable, terms, result.multipliers) }
}

it("gives each line its best multiplier, and rounds down once", () => {
  const cents = fc.array(fc.integer({ min: 1, max: 99_999 }), { minLength: 1, maxLength: 4 })
  const products = fc.subarray(["0", "1", "2", "3"], { minLength: 1 })
  const offers = fc.array(fc.record({ tenths: fc.integer({ min: 11, max: 99 }), products }))
  check(
    fc.property(cents, offers, (cents, offers) => {
      const lines = cents.map((it, n) => line(it / 100, { id: `l${n}`, product_id: `${n}` }))
      const offer_terms = offers.map((it, n) =>
        offer(onProducts(it.products), { multiplier: it.tenths / 10 }, `o${n}`)
      )
      const best = (n) =>
        Math.max(10, ...offers.filter((it) => it.products.includes(`${n}`)).map((it) => it.tenths))

      const thousandths = cents.reduce((total, it, n) => total + it * best(n), 0)
      expect(plan(lines, offer_terms).earned).toBe(Math.floor(thousandths / 1_000))
    })
  )
})

it("pays the same for spend, however it is split into orders", () => {
  const orders = fc.array(fc.integer({ min: 1, max: 50_000 }))
  check(
    fc.property(orders, fc.integer({ min: 1, max: 20_000 }), (orders, step) => {
      const offer_terms = [offer({ type: "spend", thresholds: { usd: step / 100 } }, { points: 1 })]
      let [filled, paid] = [0n, 0]
      for (const cents of orders) {
        const result = plan([line(cents / 100)], offer_terms, { filled })
        const points = [...bonusesOf(result, "ann").values()].reduce((a, b) => a + b, 0)
        filled += result.stamps[0].amount - BigInt(points) * decimal(step / 100)
        paid += points
      }
      expect(paid).toBe(Math.floor(orders.reduce((a, b) => a + b, 0) / step))
    })
  )
})

it("forgives an amount that passed through a double, under a multiplier too", () => {
  const offer_terms = [offer(onProducts([]), { multiplier: 1_000 })]
  expect(plan([line("63.109999999")], offer_terms).earned).toBe(63_110)
})

it("does not pay an old order for a card that later orders filled", () => {
  const offer_terms = [offer({ type: "visits", threshold: 2 }, { points: 5 })]
  expect(plan([line(10)], offer_terms, { filled: decimal(7), stamped: ONE }).dues).toEqual([])
})

it("is not set off by a gift card", () => {
  const lines = [line(10), line(50, { id: "b", product_id: "card", gift_card: true })]
  expect(plan(lines, [offer(onProducts(["card"]), { points: 5 })]).dues).toEqual([])
})

it("gives at most a hundred vouchers for one order", () => {
  const offer_terms = [offer({ type: "spend", thresholds: { usd: 1 } }, { reward_id: "tea" })]
  expect(plan([line(5_000)], offer_terms).dues).toMatchObject([{ times: 100 }])
})
