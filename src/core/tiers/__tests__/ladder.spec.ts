import fc from "fast-check"
import { checkTierLevel, ladderOf } from "../ladder"
import { tier } from "./fixtures"

const names = (tiers) => ladderOf(tiers).map((it) => it.name)

describe("the ladder", () => {
  const silver = tier("Silver", { usd: 100, eur: 90 })

  it("compares tiers only within a currency", () => {
    const bronze = tier("Bronze", { jpy: 5_000 })
    const gold = tier("Gold", { usd: 300, jpy: 45_000 })
    const platinum = tier("Platinum", { usd: 900 })
    expect(names([platinum, gold, bronze])).toEqual(["Bronze", "Gold", "Platinum"])
  })

  it("puts a tier without thresholds on top", () => {
    expect(names([tier("Friends", {}), silver])).toEqual(["Silver", "Friends"])
  })

  it("still orders tiers that contradict each other", () => {
    expect(names([tier("Gold", { usd: 300, eur: 50 }), silver])).toEqual(["Gold", "Silver"])
  })

  it("refuses a tie", () => {
    expect(checkTierLevel(tier("Gold", { usd: 300, eur: 90 }), [silver])).toEqual({
      code: "tier_thresholds_tie",
      message: "Silver already starts at 90 EUR. Give Gold a higher or a lower threshold.",
    })
  })

  it("refuses two tiers that swap places between currencies", () => {
    expect(checkTierLevel(tier("Gold", { usd: 300, eur: 50 }), [silver])).toEqual({
      code: "tier_thresholds_cross",
      message:
        "Tiers must be in the same order in every currency, but Gold is below Silver in EUR, " +
        "and Silver is below Gold in USD.",
    })
  })

  it("refuses a circle through three currencies", () => {
    const others = [tier("A", { usd: 1, gbp: 2 }), tier("B", { usd: 2, eur: 1 })]
    expect(checkTierLevel(tier("C", { eur: 2, gbp: 1 }), others)?.code).toBe(
      "tier_thresholds_cross"
    )
  })

  it("does not blame a tier for a fault between two others", () => {
    const others = [silver, tier("Gold", { usd: 300, eur: 50 })]
    expect(checkTierLevel(tier("Bronze", { usd: 10 }), others)).toBeNull()
  })

  it("rises in every currency, whatever was accepted and in whatever order", () => {
    const thresholds = fc.dictionary(fc.constantFrom("usd", "eur", "jpy"), fc.nat(20))
    fc.assert(
      fc.property(fc.array(thresholds, { maxLength: 10 }), (proposals) => {
        const accepted = []
        proposals.forEach((it, index) => {
          const proposed = tier(`T${index}`, it)
          if (!checkTierLevel(proposed, accepted)) accepted.push(proposed)
        })
        for (const code of ["usd", "eur", "jpy"]) {
          const amounts = ladderOf(accepted).flatMap((it) => it.thresholds.get(code) ?? [])
          expect(amounts.every((it, index) => index === 0 || it > amounts[index - 1])).toBe(true)
        }
        expect(names(accepted.toReversed())).toEqual(names(accepted))
      }),
      { seed: 4 }
    )
  })
})
