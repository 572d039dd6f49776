import fc from "fast-check"
import { check } from "../../__tests__/fixtures"
import { readPoints } from "../numbers"

it.each([
  ...["1200", "1,200", "1.200", "1 200", "1\u00a0200", "1\u202f200", "1'200", "1’200", "+1200"],
  ...[
    "1200.0",
    "1200,00",
    "1,200.00",
    "1.200,00",
    "1200.000",
    "001200",
    "1.200E+03",
    "1,2000e3",
    "'1200",
    "1200 pts",
    "１２００",
  ],
])("reads %j as 1200", (text) => {
  expect(readPoints(text)).toBe(1200)
})

it.each(["-1,200", "−1200", "(1,200)", "1200-", "- 1200"])("reads %j as -1200", (text) => {
  expect(readPoints(text)).toBe(-1200)
})

it.each([
  ["", /missing/],
  ["n/a", /not a number/],
  ["$12", /not a number/],
  ["12%", /not a number/],
  ["1,20,0", /not a number/],
  ["1,200.000,000", /not a number/],
  ["12 34", /not a number/],
  ["--5", /not a number/],
  ["10²", /not a number/],
  [".", /not a number/],
  ["0x10", /not a number/],
  ["12.5", /rounding/],
  ["0.200", /rounding/],
  ["1,20", /rounding/],
  ["1.2E+07", /lost digits/],
  ["1000000000001", /limit/],
])("refuses %j", (text, message) => {
  expect(() => readPoints(text)).toThrow(message)
})

it("follows a decimal mark that is given", () => {
  expect(readPoints("5.000", { decimal_mark: "point" })).toBe(5)
  expect(readPoints("5.000", { decimal_mark: "comma" })).toBe(5_000)
  expect(() => readPoints("5.0", { decimal_mark: "comma" })).toThrow(/decimal_mark is comma/)
})

it.each([
  ["down", [2, 2, -3, 7]],
  ["nearest", [2, 3, -3, 7]],
  ["up", [3, 3, -2, 7]],
])("rounds %s", (rounding, expected) => {
  expect(["2.49", "2,5", "-2.5", "7.0"].map((it) => readPoints(it, { rounding }))).toEqual(expected)
})

it("reads back whole numbers as any of these countries writes them", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "es-ES")
  check(
    fc.property(
      fc.integer({ min: -1e12, max: 1e12 }),
      locale,
      fc.constantFrom(0, 1, 2),
      (points, country, places) => {
        expect(readPoints(points.toLocaleString(country, { minimumFractionDigits: places }))).toBe(
          points
        )
      }
    )
  )
})
