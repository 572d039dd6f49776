import fc from "fast-check"
import { readTypedNumber, unmistakable } from "../numbers"

it.each([
  ["12.50", "12.50"],
  ["12,50", "12.50"],
  [" 1000 ", "1000"],
  ["0.005", "0.005"],
  [",5", "0.5"],
  ["12.", "12"],
  ["-3", "-3"],
  ["1234,567", "1234.567"],
  ["1.1250", "1.1250"],
  ["1,234.50", "1234.50"],
  ["1.234,50", "1234.50"],
  ["1.000.000", "1000000"],
  ["1\u202f000,5", "1000.5"],
  ["1'000", "1000"],
  ["１２", "12"],
])("reads %j as %s", (typed, number) => {
  expect(readTypedNumber(typed)).toEqual({ number })
})

it.each([
  ["1.000", "1000", "1"],
  ["100,000", "100000", "100"],
  ["12,500", "12500", "12,5"],
  ["1.125", "1125", "1.1250"],
])("asks whether %s means %s or %s", (typed, asThousands, asDecimal) => {
  expect(readTypedNumber(typed)).toEqual({ problem: "unclear", asThousands, asDecimal })
})

it.each(["", "-", ".", "1e3", "0x10", "5 €", "1.2.3", "1,000,5", "12 50", "1,23.4"])(
  "cannot read %j",
  (typed) => expect(readTypedNumber(typed)).toEqual({ problem: "unreadable" })
)

it("reads back every number that a field shows, with either mark", () => {
  const shown = fc.tuple(fc.nat(2_000_000), fc.constantFrom(".", ","))
  fc.assert(
    fc.property(shown, ([thousandths, mark]) => {
      const read = readTypedNumber(unmistakable(String(thousandths / 1000)).replace(".", mark))
      expect("number" in read && Number(read.number)).toBe(thousandths / 1000)
    }),
    { seed: 1, numRuns: 500 }
  )
})
