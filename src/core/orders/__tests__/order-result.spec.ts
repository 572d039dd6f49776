import fc from "fast-check"
import { check, line, program, shipping, USD } from "../../__tests__/fixtures"
import { decimal, toNumber } from "../../decimal"
import { earnedPoints, termsOf } from "../../earning"
import { orderResultOf } from "../order-result"

/** `points` worth a cent each lie on the part. */
function paidWith(part, points = 0) {
  return {
    ...part,
    points: decimal(points),
    discounts: { points: decimal(points) / 100n, reward: 0n },
  }
}

function goods(value, { points = 0, returned = 0, ...fields } = {}) {
  return { ...paidWith(line(value, fields), points), returned: decimal(returned) }
}

function result(lines, { paid = 0, refunded = 0, ...fields } = {}) {
  const order = {
    currency: USD,
    canceled: false,
    lines,
    shipping: [],
    claims: [],
    extra: 0n,
    ...fields,
  }
  const points_paid = [...lines, ...order.shipping].reduce((n, it) => n + toNumber(it.points), 0)
  const result = orderResultOf({
    points_paid,
    ...order,
    paid: decimal(paid),
    refunded: decimal(refunded),
  })
  return {
    earned: earnedPoints(result, termsOf(program(), "usd")),
    spend: toNumber(result.spend),
    spent: result.points_spent,
    fully_paid: result.fully_paid,
  }
}

const claim = (from, to, { received = 1, out = 1 } = {}) => ({
  inbound: [{ line_id: from, quantity: decimal(1), received: decimal(received) }],
  replacements: [{ line_id: to, quantity: decimal(out) }],
})

describe("standingOf", () => {
  it("earns on what is left to pay, while spend counts tax, shipping and a tip", () => {
    const order = { shipping: [paidWith(shipping(5))], extra: decimal(2) }
    expect(result([goods(100, { points: 1_000, tax: 10 })], order)).toMatchObject({
      earned: 90,
      spend: 106,
      spent: 1_000,
    })
  })

  it("leaves nothing of a cancelled order", () => {
    expect(result([goods(26, { points: 500 })], { canceled: true })).toMatchObject({
      earned: 0,
      spend: 0,
      spent: 0,
    })
  })

  it("gives back the points on returned units, rounded down", () => {
    expect(result([goods(30, { quantity: 3, points: 100, returned: 1 })]).spent).toBe(67)
  })

  it("gives back the points on shipping only with the last unit", () => {
    const spent = (returned) =>
      result([goods(20, { quantity: 2, returned })], { shipping: [paidWith(shipping(5), 500)] })
        .spent
    expect([spent(1), spent(2)]).toEqual([500, 0])
  })

  it.each([
    { returned: 0, refunded: 45, earned: 45, spent: 500 },
    { returned: 1, refunded: 0, earned: 45, spent: 500 },
    { returned: 1, refunded: 45, earned: 45, spent: 500 },
    { returned: 1, refunded: 54, earned: 36, spent: 400 },
    { returned: 0, refunded: 90, earned: 0, spent: 0 },
  ])(
    "of 2 x 50.00 less 1,000 points, $returned returned and $refunded refunded earn $earned",
    ({ returned, refunded, earned, spent }) => {
      const lines = [goods(100, { quantity: 2, points: 1_000, returned })]
      expect(result(lines, { paid: 90, refunded })).toMatchObject({
        earned,
        spend: earned,
        spent,
      })
    }
  )

  it("takes a refund that was rounded to the cent as the whole", () => {
    expect(
      result([goods(63.1125, { points: 1_000 })], { paid: 53.1125, refunded: 53.11 })
    ).toMatchObject({ earned: 0, spent: 0 })
  })

  it("is paid once no more than a cent is owed", () => {
    const paid = (paid) => result([goods(63.1125)], { paid }).fully_paid
    expect([paid(63.1), paid(63.1025), paid(63.11)]).toEqual([false, true, true])
  })

  it("never earns or keeps more as more is returned or refunded", () => {
    const steps = fc.record({ returned: fc.nat(2), cents: fc.nat(5_000) })
    check(
      fc.property(fc.nat(20_000), steps, steps, (points, first, more) => {
        const after = (returned, cents) =>
          result([goods(300, { quantity: 4, points, returned })], {
            paid: (30_000 - points) / 100,
            refunded: cents / 100,
          })
        const early = after(first.returned, first.cents)
        const late = after(first.returned + more.returned, first.cents + more.cents)

        for (const key of ["earned", "spend", "spent"]) {
          expect(late[key]).toBeGreaterThanOrEqual(0)
          // Less than a cent of difference counts as none.
          expect(late[key]).toBeLessThanOrEqual(early[key] + (key === "spend" ? 0.01 : 0))
        }
        expect(early.spent).toBeLessThanOrEqual(points)
      })
    )
  })
})

describe("a refund that nothing explains", () => {
  const after = (points, postage, refunded) =>
    result([goods(100, { points })], {
      shipping: [paidWith(shipping(postage))],
      paid: 100 - points / 100 + postage,
      refunded,
    })

  it.each([
    { points: 10_000, postage: 5, refunded: 5, earned: 0, spent: 10_000, spend: 0 },
    { points: 9_500, postage: 0, refunded: 2, earned: 3, spent: 9_300, spend: 3 },
    { points: 2_000, postage: 5, refunded: 79, earned: 6, spent: 150, spend: 6 },
    { points: 2_000, postage: 5, refunded: 80, earned: 0, spent: 0, spend: 5 },
    { points: 9_800, postage: 5, refunded: 5, earned: 2, spent: 9_800, spend: 2 },
  ])(
    "of $refunded, with $points points and $postage of shipping, leaves $spent spent",
    ({ points, postage, refunded, ...expected }) => {
      expect(after(points, postage, refunded)).toMatchObject(expected)
    }
  )

  it("lowers spend by all of it, and gives back points worth no more, until the goods are refunded", () => {
    check(
      fc.property(fc.nat(9_999), fc.nat(20), fc.nat(12_000), (points, postage, wanted) => {
        const cents = wanted % (10_000 - points)
        const { spent, spend } = after(points, postage, cents / 100)

        expect(spend).toBeCloseTo(100 - points / 100 + postage - cents / 100, 6)
        expect(points - spent).toBeLessThanOrEqual(Math.max(cents - postage * 100, 0))
      })
    )
  })

  it("reaches a gift card last, whose price is no spend", () => {
    const lines = [goods(100), goods(500, { id: "card", gift_card: true })]
    expect(result(lines, { paid: 600, refunded: 30 })).toMatchObject({ earned: 70, spend: 70 })
  })
})

describe("a claim that replaces goods", () => {
  const original = (returned) => goods(50, { points: 1_000, returned })
  const untouched = { earned: 40, spent: 1_000 }

  it("changes nothing, before or after the goods arrive", () => {
    for (const received of [0, 1]) {
      const lines = [original(received), goods(50, { id: "b" })]
      expect(result(lines, { claims: [claim("a", "b", { received })] })).toMatchObject(untouched)
    }
  })

  it("changes nothing when the replacement is replaced", () => {
    const lines = [original(1), goods(50, { id: "b", returned: 1 }), goods(50, { id: "c" })]
    expect(result(lines, { claims: [claim("a", "b"), claim("b", "c")] })).toMatchObject(untouched)
  })

  it("becomes a return when the replacement comes back", () => {
    const lines = [original(1), goods(50, { id: "b", returned: 1 })]
    expect(result(lines, { claims: [claim("a", "b")] })).toMatchObject({ earned: 0, spent: 0 })
  })
})
