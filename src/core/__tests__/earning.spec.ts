import fc from "fast-check"
import { decimal, ONE } from "../decimal"
import { earnedPoints, termsOf } from "../earning"
import { earnableOf } from "../pricing/price-basket"
import { check, line, program, shipping, undiscounted } from "./fixtures"

function earned(lines, { post = [], multiplier = 1, ...settings } = {}) {
  return earnedPoints(
    earnableOf({ lines: lines.map(undiscounted), shipping: post.map(undiscounted) }),
    termsOf(program(settings), "usd", multiplier)
  )
}

describe("earnedPoints", () => {
  it("counts shipping only when the program says so", () => {
    expect(earned([line(40)], { post: [shipping(15)] })).toBe(40)
    expect(earned([line(40)], { post: [shipping(15)], earn_on_shipping: true })).toBe(55)
  })

  it("leaves out gift cards, but not other lines that take no discount", () => {
    expect(earned([line(40, { discountable: false }), line(25, { gift_card: true })])).toBe(40)
  })

  it("multiplies each line by its own multiple, and still rounds down once", () => {
    const lines = [line(10, { earning_multiple: 0 }), line(0.3, { earning_multiple: 2 }), line(0.4)]
    expect(earned(lines)).toBe(1)
    expect(earned([line(100, { earning_multiple: 0.7 })], { multiplier: 3 })).toBe(210)
  })

  it("rounds down once, after the rate and the multiplier", () => {
    expect(earned([line(0.6), line(0.6)])).toBe(1)
    expect(earned([line(10.9)], { earn_rate: 0.5, multiplier: 1.5 })).toBe(8)
  })

  it("loses no point to a double's noise or to a third", () => {
    expect(earned([line("99.99999999999999")])).toBe(100)
    expect(earned([line(0, { value: 300n * (ONE / 3n) })])).toBe(100)
    expect(earned([line(99.999)])).toBe(99)
  })

  it.each([
    { earn_basis: "displayed", included: 119, excluded: 100 },
    { earn_basis: "net", included: 100, excluded: 100 },
    { earn_basis: "gross", included: 119, excluded: 119 },
  ])("earns on the $earn_basis price", ({ earn_basis, included, excluded }) => {
    expect(earned([line(119, { tax: 19, tax_inclusive: true })], { earn_basis })).toBe(included)
    expect(earned([line(100, { tax: 19 })], { earn_basis })).toBe(excluded)
  })

  it("earns nothing while the program is off, without a rate, or below zero", () => {
    expect(earned([line(40)], { enabled: false })).toBe(0)
    expect(earned([line(40)], { rates: [] })).toBe(0)
    expect(earned([line(-40)])).toBe(0)
  })

  it("stops at the limit on points", () => {
    expect(earned([line(1e12)], { earn_rate: 1000 })).toBe(1e12)
  })

  it("agrees with whole-number arithmetic in cents", () => {
    check(
      fc.property(fc.array(fc.nat(1_000_000)), fc.nat(5_000), (cents, hundredths) => {
        const lines = cents.map((n) => line(0, { value: decimal(n) / 100n }))
        const expected = Math.floor((cents.reduce((a, b) => a + b, 0) * hundredths) / 10_000)
        expect(earned(lines, { earn_rate: hundredths / 100 })).toBe(expected)
      })
    )
  })
})
