import fc from "fast-check"
import {
  countDown,
  countUp,
  decimal,
  minorUnit,
  ONE,
  over,
  portion,
  roundDown,
  roundHalfUp,
  sameAmount,
  times,
  toNumber,
  toText,
} from "../decimal"
import { check } from "./fixtures"

const CENT = minorUnit(2)
const anyDecimal = fc.bigInt(-(10n ** 32n), 10n ** 32n)
const anyStep = fc.bigInt(1n, 10n * ONE)

describe("decimal", () => {
  it.each([
    { input: 0.1, text: "0.1" },
    { input: -0.05, text: "-0.05" },
    { input: 1e21, text: "1000000000000000000000" },
    { input: 1.5e-7, text: "0.00000015" },
    { input: "12.", text: "12" },
    { input: "63.110000000000000000", text: "63.11" },
    { input: "0.0000000000000000019", text: "0.000000000000000001" },
    { input: -0, text: "0" },
  ])("reads $input as $text", ({ input, text }) => {
    expect(toText(decimal(input))).toBe(text)
  })

  it.each([NaN, Infinity, "", "1,5", "0x10", " 1"])("refuses %p", (input) => {
    expect(() => decimal(input)).toThrow("is not a decimal number")
  })

  it("is exact where doubles are not", () => {
    expect(decimal(0.1) + decimal(0.2)).toBe(decimal(0.3))
    expect(times(decimal(3030), decimal(0.03))).toBe(decimal(90.9))
    expect(over(decimal(1.1), decimal(0.1))).toBe(decimal(11))
  })

  it("reads back what it writes", () => {
    check(fc.property(anyDecimal, (value) => decimal(toText(value)) === value))
  })

  it("carries any price in cents to JSON unchanged", () => {
    check(
      fc.property(fc.maxSafeNat(), (n) => {
        const price = (n % 1e14) / 100
        return toNumber(decimal(price)) === price
      })
    )
  })

  it("forgives the noise of a double, but not a thousandth", () => {
    expect(toNumber(decimal("63.109999999999992"))).toBe(63.11)
    expect(sameAmount(decimal("63.109999999999992"), decimal(63.11))).toBe(true)
    expect(sameAmount(decimal(63.109), decimal(63.11))).toBe(false)
  })

  it("gives no portion of nothing", () => {
    expect(portion(ONE, 0n, 0n)).toBe(0n)
  })
})

describe("rounding", () => {
  it("goes down towards minus infinity, and half up", () => {
    expect(roundDown(decimal(1.019), CENT)).toBe(decimal(1.01))
    expect(roundDown(decimal(-1.011), CENT)).toBe(decimal(-1.02))
    expect(roundHalfUp(decimal(1.005), CENT)).toBe(decimal(1.01))
    expect(roundHalfUp(decimal(1.0049), CENT)).toBe(decimal(1))
  })

  it("lands on the last step at or below a value", () => {
    check(
      fc.property(anyDecimal, anyStep, (value, step) => {
        const rounded = roundDown(value, step)
        return rounded % step === 0n && rounded <= value && value < rounded + step
      })
    )
  })

  it("counts the steps that fit and the steps that cover", () => {
    check(
      fc.property(fc.nat(), anyStep, fc.bigInt(0n, ONE), (steps, step, extra) => {
        const rest = extra % step
        const value = BigInt(steps) * step + rest
        expect(countDown(value, step)).toBe(steps)
        expect(countUp(value, step)).toBe(rest === 0n ? steps : steps + 1)
      })
    )
  })
})
