import fc from "fast-check"
import { checkJsonSize, checkJsonText } from "../limits"
import { check } from "./fixtures"

const wrapped = (value, depth) => (depth === 0 ? value : wrapped([value], depth - 1))
const asText = (value) => checkJsonText(Buffer.from(JSON.stringify(value)))

it("takes 32 levels and 100,000 values, and no more", () => {
  for (const count of [checkJsonSize, asText]) {
    expect([count(wrapped(1, 32)), count(Array(100_000).fill({}))]).toEqual([null, null])
    expect(count(wrapped(1, 33))?.message).toMatch(/32 levels/)
    expect(count(Array(100_002).fill(0))?.message).toMatch(/100000 JSON values/)
  }
})

it("finds the same depth in JSON's text as in its value, whatever its strings hold", () => {
  const tricky = fc.string({ unit: fc.constantFrom(...'"\\[]{},é') })
  check(
    fc.property(tricky, fc.jsonValue(), fc.integer({ min: 26, max: 33 }), (text, value, depth) => {
      const json = [text, wrapped(value, depth)]
      expect(asText(json)).toEqual(checkJsonSize(json))
    })
  )
})
