import fc from "fast-check"
import { abs, decimal, minorUnit, portion, sum, toNumber } from "../decimal"
import { pointsIn, takePoints } from "../slices"
import { splitByLargestRemainder } from "../split"
import { check } from "./fixtures"

const CENT = minorUnit(2)

describe("splitByLargestRemainder", () => {
  it.each([
    { amount: 10, values: [30, 70], parts: [3, 7] },
    { amount: 0.1, values: [10, 10, 10], parts: [0.04, 0.03, 0.03] },
    { amount: 0.01, values: [1, 2], parts: [0, 0.01] },
    { amount: 5, values: [0, 5], parts: [0, 5] },
    { amount: 0, values: [0, 0], parts: [0, 0] },
    { amount: 0.01, values: [0.005, 0.005], parts: [0.005, 0.005] },
  ])("splits $amount over $values as $parts", ({ amount, values, parts }) => {
    const split = splitByLargestRemainder(decimal(amount), values.map(decimal), CENT)
    expect(split.map(toNumber)).toEqual(parts)
  })

  it("gives parts that sum to the whole, each within its value and a unit of its share", () => {
    const values = fc.array(
      fc.nat(2_000_000).map((n) => BigInt(n) * minorUnit(4)),
      { maxLength: 12 }
    )
    const unit = fc.constantFrom(0, 2, 3).map(minorUnit)
    check(
      fc.property(values, fc.bigInt(0n, 1000n), unit, (values, permille, unit) => {
        const amount = portion(sum(values), permille, 1000n)
        const parts = splitByLargestRemainder(amount, values, unit)

        expect(sum(parts)).toBe(amount)
        parts.forEach((part, index) => {
          expect(part >= 0n && part <= values[index]).toBe(true)
          expect(abs(part - portion(amount, values[index], sum(values)))).toBeLessThanOrEqual(unit)
        })
      })
    )
  })
})

describe("takePoints", () => {
  it("takes from the front, and cuts the last slice that it reaches", () => {
    const [a, b] = [{ lot_id: "a" }, { lot_id: "b" }]
    expect(
      takePoints(
        [
          { ...a, points: 100 },
          { ...b, points: 50 },
        ],
        120
      )
    ).toEqual({
      taken: [
        { ...a, points: 100 },
        { ...b, points: 20 },
      ],
      left: [{ ...b, points: 30 }],
    })
  })

  it("neither loses nor makes a point", () => {
    const slices = fc.array(fc.record({ points: fc.nat(100) }))
    check(
      fc.property(slices, fc.nat(600), (slices, wanted) => {
        const { taken, left } = takePoints(slices, wanted)
        expect(pointsIn(taken)).toBe(Math.min(wanted, pointsIn(slices)))
        expect(pointsIn(taken) + pointsIn(left)).toBe(pointsIn(slices))
      })
    )
  })
})
