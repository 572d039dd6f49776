import { line } from "../../__tests__/fixtures"
import { decimal, toNumber } from "../../decimal"
import { fitted, NO_DISCOUNTS, withClaimDiscounts, withDiscounts } from "../discounts"

const off = (points, reward = 0) => ({ points: decimal(points), reward: decimal(reward) })

describe("discounts after an edit", () => {
  it("give way to the line's value, points first", () => {
    expect(fitted(off(30, 20), decimal(60))).toEqual(off(30, 20))
    expect(fitted(off(30, 20), decimal(25))).toEqual(off(5, 20))
    expect(fitted(off(30, 20), decimal(-1))).toEqual(off(0, 0))
  })

  it.each([
    { what: "an untouched line", value: 100, lowest: 80, points: 8_000 },
    { what: "a line cut to 50.00", value: 50, lowest: 80, points: 5_000 },
    { what: "a line cut and raised again", value: 100, lowest: 50, points: 5_000 },
  ])(
    "keep $points of 8,000 points on $what, and none on a new one",
    ({ value, lowest, points }) => {
      const history = new Map([["a", { placed: off(80), lowest: off(lowest) }]])
      const parts = withDiscounts([line(value), line(10, { id: "new" })], history, 8_000)

      expect(parts.map((part) => toNumber(part.points))).toEqual([points, 0])
      expect(parts.map((part) => part.discounts)).toEqual([off(points / 100), NO_DISCOUNTS])
    }
  )
})

describe("a claim's replacement", () => {
  it.each([
    { back: 1, out: 1, value: 50, moved: 10 },
    { back: 2, out: 2, value: 100, moved: 20 },
    { back: 2, out: 1, value: 50, moved: 10 },
    { back: 1, out: 1, value: 4, moved: 4 },
  ])("of $out for $back units, worth $value, takes $moved off", ({ back, out, value, moved }) => {
    const lines = [
      { ...line(100, { quantity: 2 }), discounts: off(20) },
      { ...line(value, { id: "b", quantity: out }), discounts: NO_DISCOUNTS },
    ]
    const claim = {
      inbound: [{ line_id: "a", quantity: decimal(back), received: 0n }],
      replacements: [{ line_id: "b", quantity: decimal(out) }],
    }
    expect(withClaimDiscounts(lines, [claim]).map((it) => it.discounts)).toEqual([
      off(20),
      off(moved),
    ])
  })
})
