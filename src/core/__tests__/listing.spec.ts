import { ageOn } from "../listing"
import { codeFrom, normalCode } from "../rewards/vouchers"

it.each([
  ["2008-03-10", { year: 2026, month: 3, day: 9 }, 17],
  ["2008-03-10", { year: 2026, month: 3, day: 10 }, 18],
  ["2008-02-29", { year: 2026, month: 2, day: 28 }, 17],
  ["2008-02-29", { year: 2026, month: 3, day: 1 }, 18],
])("someone born on %s is, on %j, %d", (birthday, today, age) => {
  expect(ageOn(today, birthday)).toBe(age)
})

it("makes each letter of a voucher code equally likely, and reads a code back as it was made", () => {
  const codes = Array.from({ length: 256 }, (_, byte) => codeFrom(new Uint8Array(16).fill(byte)))
  const counts = Map.groupBy(codes, (code) => code)

  expect([...counts.values()].map((same) => same.length)).toEqual(Array(32).fill(8))
  expect(codes.map((code) => normalCode(code.toLowerCase()))).toEqual(codes)
})
