import { isLargeAdjustment } from "../large-adjustment"

it.each([
  [9_999, 0.01, "usd", false],
  [10_000, 0.01, "usd", true],
  [-10_000, 0.01, "usd", true],
  [100, 1, "eur", true],
  [9_999, 1, "jpy", false],
  [10_000, 1, "jpy", true],
])("%d points at %d %s: large is %s", (points, point_value, currency_code, isLarge) => {
  expect(isLargeAdjustment(points, { currency_code, point_value, earn_rate: 1 })).toBe(isLarge)
})

it("counts the points alone in a program with no rate", () => {
  expect([9_999, 10_000].map((it) => isLargeAdjustment(it, undefined))).toEqual([false, true])
})
