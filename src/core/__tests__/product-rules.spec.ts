import fc from "fast-check"
import { earnedPoints, termsOf } from "../earning"
import { explainEarning } from "../explain-earning"
import { LineRules } from "../product-rules"
import { pointsIn } from "../slices"
import { check, line, program } from "./fixtures"

const FACTS = {
  category_ids: ["boots"],
  parent_category_ids: ["shoes"],
  collection_id: null,
  tag_ids: [],
  type_id: null,
}

function deciding(matches, fields = {}) {
  const rules = new LineRules(matches.map((match, n) => ({ name: `${n}`, match })))
  rules.products.set("boot", FACTS)
  return rules.apply(line(10, { product_id: "boot", ...fields })).rule?.name
}

describe("LineRules", () => {
  it("lets the first rule that matches decide, whichever list it matches by", () => {
    const [byTag, byParent] = [{ tag_ids: ["new"] }, { category_ids: ["hats", "shoes"] }]
    expect(deciding([byTag, byParent, { product_ids: ["boot"] }, { on_sale: false }])).toBe("1")
    expect(deciding([{ on_sale: false }, byParent])).toBe("0")
    expect(deciding([byTag])).toBeUndefined()
  })

  it("needs both a listed id and the sale price", () => {
    const rules = [{ category_ids: ["shoes"], on_sale: true }]
    expect(deciding(rules, { on_sale: true })).toBe("0")
    expect(deciding(rules)).toBeUndefined()
    expect(deciding(rules, { on_sale: true, product_id: "hat" })).toBeUndefined()
  })

  it("does not take an id of one list for an id of another", () => {
    expect(deciding([{ tag_ids: ["boot", "shoes"] }])).toBeUndefined()
  })

  it("bars discounts from a line with any promotion that is not allowed", () => {
    const takes = (allowed, promotion_codes) =>
      new LineRules([], allowed).apply(line(10, { promotion_codes })).discountable
    expect(takes(undefined, ["SALE"])).toBe(true)
    expect(takes(["GOLD"], ["GOLD"])).toBe(true)
    expect(takes(["GOLD"], ["GOLD", "SALE"])).toBe(false)
  })
})

it("explains every point once, and gives each line its own within two points", () => {
  const anyLine = fc.tuple(fc.nat(100_000), fc.constantFrom(0, 0.5, 1, 1.1, 1_000))
  check(
    fc.property(fc.array(anyLine), fc.constantFrom(0.01, 1, 7.5), (parts, earn_rate) => {
      const lines = parts.map(([cents, earn_multiplier], n) =>
        line(cents / 100, { id: `${n}`, rule: { name: "Rule", earn_multiplier } })
      )
      const terms = termsOf(program({ earn_rate }), "usd")

      const explained = explainEarning({ lines, shipping: [] }, terms)

      expect(pointsIn(explained)).toBe(earnedPoints({ lines, shipping: [] }, terms))
      for (const [n, { points, base }] of explained.entries()) {
        expect(Number.isInteger(points)).toBe(true)
        expect(Math.abs(points - base * parts[n][1] * earn_rate)).toBeLessThan(2)
        expect(points > 0 && base * parts[n][1] === 0).toBe(false)
      }
    })
  )
})
