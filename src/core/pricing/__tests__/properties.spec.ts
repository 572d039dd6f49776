import fc from "fast-check"
import { basket, check, JPY, KWD, line, program, shipping, USD } from "../../__tests__/fixtures"
import { gross } from "../../basket"
import { decimal, NOISE, sum, times, toNumber } from "../../decimal"
import { priceBasket } from "../price-basket"
import { EMPTY_WALLET } from "../wallet"
import { forSale } from "./reward-fixtures"

const mostly = (usual, rare) => fc.oneof({ arbitrary: fc.constant(usual), weight: 4 }, rare)

const anyPart = fc.record({
  units: fc.oneof(fc.nat(20), fc.nat(50_000)),
  tax: fc.constantFrom(0, 7, 8.875, 19, 25),
  percentOff: mostly(0, fc.constantFrom(10, 15, 33.33, 100)),
})

/** Medusa does not round a promotion, so a part may be worth a fraction of the minor unit. */
const anyCart = fc
  .record({
    currency: fc.constantFrom(USD, JPY, KWD),
    tax_inclusive: fc.boolean(),
    lines: fc.array(
      fc.tuple(
        anyPart,
        fc.record({
          discountable: mostly(true, fc.boolean()),
          gift_card: mostly(false, fc.boolean()),
        })
      ),
      { maxLength: 6 }
    ),
    methods: fc.array(anyPart, { maxLength: 2 }),
    prepaidUnits: mostly(0, fc.nat(30_000)),
  })
  .map(({ currency, tax_inclusive, lines, methods, prepaidUnits }) => {
    const priced = ({ units, tax, percentOff }, id) => ({
      id,
      tax,
      tax_inclusive,
      value: times(BigInt(units) * currency.unit, decimal(100) - decimal(percentOff)) / 100n,
    })
    return basket(
      lines.map(([part, flags], n) =>
        line(0, { ...priced(part, `line${n}`), variant_id: `variant${n}`, ...flags })
      ),
      {
        currency,
        shipping: methods.map((part, n) =>
          shipping(0, { ...priced(part, `post${n}`), promoted: part.percentOff > 0 })
        ),
        prepaid: BigInt(prepaidUnits) * currency.unit,
      }
    )
  })

const anyTarget = fc.constantFrom("order", "order", "shipping", "line0", "line1")
const anyAmount = fc.oneof(fc.nat(50), fc.nat(60_000))
const anyEntry = fc.record({
  reward_id: fc.constant("points"),
  amount: fc.option(anyAmount, { nil: undefined }),
  target: anyTarget,
})

const anyCase = fc
  .record({
    cart: anyCart,
    entries: fc.array(anyEntry, { minLength: 1, maxLength: 4 }),
    balance: fc.oneof(fc.integer({ min: -10, max: 60_000 }), fc.constant(1e9)),
    point_value: fc.constantFrom(0.01, 0.03, 0.004, 0.001, 0.5, 1),
    max_redeem_share: mostly(1, fc.constantFrom(0, 0.3, 0.999)),
    min_redeem_points: mostly(1, fc.constant(100)),
  })
  .map(({ cart, entries, balance, ...settings }) => ({
    cart,
    pointValue: decimal(settings.point_value),
    request: {
      entries,
      balance,
      mode: "ask",
      program: program({ ...settings, currency: cart.currency }),
    },
  }))

const partsOf = (pricing) => [...pricing.lines, ...pricing.shipping]
const discountOn = (parts) => sum(parts.map((part) => part.discounts.points))
const totalOf = (pricing) =>
  sum(partsOf(pricing).map((part) => gross(part.value - part.discounts.points, part)))

function forAnyCase(assert) {
  check(
    fc.property(anyCase, (it) => {
      assert({ ...it, pricing: priceBasket(it.cart, it.request) })
    })
  )
}

describe("for any cart, tax, promotion and request", () => {
  it("no line goes below zero, and none that takes no discount gets one", () => {
    forAnyCase(({ pricing }) => {
      for (const part of partsOf(pricing)) {
        const barred = part.gift_card || part.discountable === false || part.promoted
        expect(part.discounts.points).toBeGreaterThanOrEqual(0n)
        expect(part.discounts.points).toBeLessThanOrEqual(barred ? 0n : part.value)
      }
    })
  })

  it("points leave nothing to pay, or at least min_payable", () => {
    check(
      fc.property(anyCase, fc.nat(20_000), ({ cart, request }, units) => {
        const least = BigInt(units) * cart.currency.unit
        const min_payable = { [cart.currency.code]: toNumber(least) }
        const pricing = priceBasket(cart, {
          ...request,
          program: { ...request.program, min_payable },
        })

        const left = totalOf(pricing) - cart.prepaid
        expect(pricing.spent === 0 || left <= NOISE || left + NOISE >= least).toBe(true)
      })
    )
  })

  it("points never take the total below what is prepaid", () => {
    forAnyCase(({ pricing, cart }) => {
      if (pricing.spent > 0)
        expect(totalOf(pricing) + 2n * NOISE).toBeGreaterThanOrEqual(cart.prepaid)
    })
  })

  it("the parts sum to the whole", () => {
    forAnyCase(({ pricing }) => {
      expect(discountOn(partsOf(pricing))).toBe(sum(pricing.outcomes.map((it) => it.discount)))
      expect(pricing.outcomes.reduce((n, it) => n + it.points, 0)).toBe(pricing.spent)
      expect(pricing.points.goods + pricing.points.shipping).toBe(pricing.spent)
    })
  })

  it("no more is spent than was asked for, is owned, or the program allows", () => {
    forAnyCase(({ pricing, request: { entries, balance, program } }) => {
      pricing.outcomes.forEach(({ points }, n) =>
        expect(points).toBeLessThanOrEqual(entries[n].amount ?? Infinity)
      )
      expect(pricing.spent).toBeLessThanOrEqual(Math.max(balance, 0))
      expect(pricing.spent === 0 || pricing.spent >= program.min_redeem_points).toBe(true)
      const allowed = times(
        sum(pricing.lines.map((it) => it.value)),
        decimal(program.max_redeem_share)
      )
      expect(discountOn(pricing.lines)).toBeLessThanOrEqual(allowed + NOISE)
    })
  })

  it("a discount is within a minor unit of its points' worth, and needs each of them", () => {
    forAnyCase(({ pricing, cart, pointValue }) => {
      for (const { points, discount } of pricing.outcomes) {
        const worth = BigInt(points) * pointValue
        expect(discount).toBeLessThan(points === 0 ? 1n : worth + cart.currency.unit)
        expect(discount).toBeGreaterThan(worth - pointValue)
      }
    })
  })

  it("more points never raise the total", () => {
    check(
      fc.property(
        anyCase,
        anyTarget,
        anyAmount,
        anyAmount,
        ({ cart, request }, target, some, more) => {
          const [before, after] = [some, some + more].map((amount) =>
            totalOf(
              priceBasket(cart, {
                ...request,
                balance: 1e9,
                entries: [{ reward_id: "points", amount, target }],
              })
            )
          )
          expect(after).toBeLessThanOrEqual(before)
        }
      )
    )
  })

  it("max_redeemable is what asking for as many as possible spends", () => {
    forAnyCase(({ pricing, cart, request }) => {
      const entries = [{ reward_id: "points", target: "order" }]
      expect(priceBasket(cart, { ...request, entries }).spent).toBe(pricing.max_redeemable)
    })
  })

  it("an accepted request prices the same when it is kept, and its input is left alone", () => {
    forAnyCase(({ pricing, cart, request }) => {
      const before = structuredClone([cart, request])
      const entries = pricing.outcomes.map(({ entry, points }) => ({ ...entry, amount: points }))
      const kept = priceBasket(cart, { ...request, entries, mode: "keep" })

      expect(partsOf(kept)).toEqual(partsOf(pricing))
      expect(kept.spent).toBe(pricing.spent)
      expect([cart, request]).toEqual(before)
    })
  })
})

const anyBenefit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(
        fc.constantFrom("order", "product", "shipping"),
        fc.oneof(
          fc.record({ percentage: fc.constantFrom(0.5, 10, 33.33, 100) }),
          fc.integer({ min: 1, max: 300 }).map((n) => ({ amounts: { usd: n, jpy: n, kwd: n / 7 } }))
        ),
        mostly({}, fc.constant({ max_amounts: { usd: 3, jpy: 3, kwd: 3 } }))
      )
      .map(([level, size, cap]) => ({ type: "discount", level, ...size, ...cap })),
  },
  fc.record({
    type: fc.constant("product"),
    mode: fc.constantFrom("add", "replace"),
    variant_id: fc.constant("gift"),
    quantity: fc.integer({ min: 1, max: 3 }),
    replaces_variant_ids: fc.constant(["variant0", "variant2"]),
  }),
  fc.constant({ type: "manual" })
)

/** Each reward is asked for on its own level, beside the points of a case. */
function forAnyRewards(assert) {
  const anyRewards = fc.array(anyBenefit, { minLength: 1, maxLength: 4 })
  check(
    fc.property(anyCase, anyRewards, ({ cart, request: forPoints }, benefits) => {
      const asked = benefits.map(({ level = "order" }, n) => ({
        reward_id: `reward${n}`,
        target: level === "product" ? "line1" : level,
      }))
      const wallet = {
        ...EMPTY_WALLET,
        rewards: benefits.map((benefit, n) => forSale(`reward${n}`, benefit)),
        variants: new Map([["gift", { unit: line(8, { variant_id: "gift" }), stock: 4 }]]),
      }
      const request = { ...forPoints, entries: [...forPoints.entries, ...asked], wallet }
      assert({ cart, request, pricing: priceBasket(cart, request) })
    })
  )
}

describe("with any rewards beside the points", () => {
  const allOff = ({ discounts }) => discounts.points + discounts.reward

  it("no line goes below zero, the parts sum to the whole, and no more is spent than is owned", () => {
    forAnyRewards(({ pricing, request }) => {
      for (const part of partsOf(pricing)) {
        expect(part.discounts.reward).toBeGreaterThanOrEqual(0n)
        expect(allOff(part)).toBeLessThanOrEqual(part.value)
      }
      expect(sum(partsOf(pricing).map(allOff))).toBe(sum(pricing.outcomes.map((it) => it.discount)))
      expect(pricing.spent).toBeLessThanOrEqual(Math.max(request.balance, 0))
    })
  })

  it("a product adds nothing to the price, and stays within its stock", () => {
    forAnyRewards(({ pricing, cart }) => {
      const free = sum(pricing.outcomes.filter((it) => it.given).map((it) => it.discount))
      const gifts = pricing.lines.filter((it) => it.variant_id === "gift")
      expect(sum(pricing.lines.map((it) => it.value)) - free).toBe(
        sum(cart.lines.map((it) => it.value))
      )
      expect(sum(gifts.map((it) => it.quantity))).toBeLessThanOrEqual(decimal(4))
    })
  })

  it("the checkout, which sees the products on the cart, prices what the preview did", () => {
    forAnyRewards(({ pricing, cart, request }) => {
      const entries = pricing.outcomes
        .filter((it) => !it.refusal)
        .map(({ entry, points, given }) =>
          entry.reward_id === "points" ? { ...entry, amount: points } : { ...entry, given }
        )

      const charged = priceBasket(
        { ...cart, lines: pricing.lines },
        { ...request, entries, balance: pricing.spent, mode: "keep" }
      )

      expect(partsOf(charged)).toEqual(partsOf(pricing))
      expect(charged.spent).toBe(pricing.spent)
    })
  })
})
