import { boundary, periodsOf } from "../periods"
import { worthOf } from "../statement"

const periods = (from, to, interval) =>
  periodsOf(
    boundary(from, "start", "Europe/Berlin"),
    boundary(to, "end", "Europe/Berlin"),
    interval,
    "Europe/Berlin"
  )?.map(({ date, starts_at }) => [date, starts_at.toISOString().slice(5, 13)])

it("follows the clocks through a change", () => {
  expect(periods("2030-03-30", "2030-04-01", "day")).toEqual([
    ["2030-03-30", "03-29T23"],
    ["2030-03-31", "03-30T23"],
    ["2030-04-01", "03-31T22"],
  ])
})

it("cuts the first month to the span, and runs over the year's end", () => {
  expect(periods("2030-12-31", "2031-02-01", "month")).toEqual([
    ["2030-12-01", "12-30T23"],
    ["2031-01-01", "12-31T23"],
    ["2031-02-01", "01-31T23"],
  ])
})

it("values points exactly, to the currency's minor unit", () => {
  expect(worthOf(3_030, { currency_code: "usd", point_value: 0.03 })).toBe(90.9)
  expect(worthOf(201, { currency_code: "usd", point_value: 0.005 })).toBe(1.01)
  expect(worthOf(3, { currency_code: "jpy", point_value: 0.4 })).toBe(1)
})
