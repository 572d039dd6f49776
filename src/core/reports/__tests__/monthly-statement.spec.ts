import fc from "fast-check"
import { decimal, sum } from "../../decimal"
import { linesOf } from "../journal"
import { monthsOf, postingsOf } from "../monthly-statement"
import { type Movement, MOVEMENTS, statementsOf } from "../statement"

type Part = [month: string, point_value: number, moved: Partial<Record<Movement, number>>]

function stretchesOf(parts: Part[], currency_code = "usd") {
  const moves = parts.flatMap(([, , moved], at) =>
    MOVEMENTS.map((movement) => ({ period: at + 1, movement, points: moved[movement] ?? 0 }))
  )
  return statementsOf(moves, parts.length).series.map((points, at) => {
    const [month, point_value] = parts[at]
    const rate = { currency_code, earn_rate: 1, point_value }
    return { month, first_day: `${month}-01`, last_day: `${month}-28`, rate, points }
  })
}

it("measures breakage only from what has expired or been redeemed so far", () => {
  const months = monthsOf(
    stretchesOf([
      ["2030-01", 0.01, { earned: 1_000 }],
      ["2030-02", 0.01, { redeemed: -300 }],
      ["2030-03", 0.01, { expired: -100 }],
    ])
  )

  expect(months.map((it) => [it.liability, it.breakage_rate, it.liability_after_breakage])).toEqual(
    [
      [10, null, 10],
      [7, 0, 7],
      [6, 0.25, 4.5],
    ]
  )
})

it("values each movement as of its time, and revalues what is held when the value changes", () => {
  const [month] = monthsOf(
    stretchesOf([
      ["2030-01", 0.01, { earned: 1_000, redeemed: -200 }],
      ["2030-01", 0.03, { redeemed: -100 }],
    ])
  )

  expect(month).toMatchObject({
    redeemed: -300,
    amounts: { earned: 10, redeemed: -5, revalued: 16 },
    liability: 21,
  })
})

it("leaves the journal's liability at each month's, whatever the rounding", () => {
  const moved = fc.record(
    Object.fromEntries(MOVEMENTS.map((it) => [it, fc.integer({ min: -999, max: 999 })]))
  )
  const parts = fc.array(fc.tuple(fc.constantFrom(0.0033, 0.005, 0.01, 0.7), moved), {
    maxLength: 7,
  })
  const property = fc.property(parts, fc.constantFrom("usd", "jpy", "kwd"), (drawn, currency) => {
    const named = drawn.map((it, at): Part => [`2030-0${1 + (at >> 1)}`, ...it])
    const stretches = stretchesOf(named, currency)
    const lines = postingsOf(stretches).flatMap(linesOf)
    const credited = (some: typeof lines) =>
      sum(some.map((it) => decimal(it.credit) - decimal(it.debit)))

    expect(credited(lines)).toBe(0n)
    for (const { month, liability, closing } of monthsOf(stretches)) {
      const own = lines.filter((it) => it.account === "loyalty_liability" && it.month <= month)
      expect(credited(own)).toBe(decimal(liability))
      expect(own.reduce((total, it) => total + it.credit_points - it.debit_points, 0)).toBe(closing)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})
