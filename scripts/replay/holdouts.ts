import { sum, toNumber } from "../../src/core/decimal"
import { isHeldOut } from "../../src/core/offers/holdout"
import { type GroupSpend, type Lift, liftOf } from "../../src/core/offers/lift"
import type { Check } from "./play"
import { lineValue, type Sale } from "./sales"

const SHARES = [0.1, 0.2, 0.5]

/** The planted effect: customers who have the offer spend this much more, as a part of their spend. */
const PLANTED = 1

/** Holdouts of an offer that changes nothing must mostly cover zero, and a planted effect must show. */
export function checkHoldouts(sales: Sale[], count: number): Check[] {
  const spends = new Map<string, number>()
  for (const { customer, lines } of sales) {
    spends.set(customer, (spends.get(customer) ?? 0) + toNumber(sum(lines.map(lineValue))))
  }
  const percent = (lifts: (Lift | null)[], holds: (lift: Lift) => boolean): number =>
    (100 * lifts.filter((lift) => lift && holds(lift)).length) / count

  const covering = SHARES.map((share) => {
    const found = percent(liftsOf(spends, share, count), ({ low, high }) => low <= 0 && high >= 0)
    return {
      claim: `with ${share} held out and no effect, ${found}% of ${count} intervals cover zero`,
      problems: found >= 90 && found <= 99 ? [] : ["That is not 90 to 99%."],
    }
  })
  const found = percent(liftsOf(spends, 0.5, count, PLANTED), ({ low }) => low > 0)
  const claim = `with 0.5 held out and spend raised by ${100 * PLANTED}%, ${found}% are above zero`
  return [...covering, { claim, problems: found >= 90 ? [] : ["That is below 90%."] }]
}

/** The lift of each of `count` offers, whose ids are the seeds. `effect` raises the spend of those who have it. */
export function liftsOf(
  spends: ReadonlyMap<string, number>,
  holdout_share: number,
  count: number,
  effect = 0
): (Lift | null)[] {
  return Array.from({ length: count }, (_, seed) => {
    const offered: number[] = []
    const heldOut: number[] = []
    for (const [customer, spend] of spends) {
      if (isHeldOut({ id: `loff_${seed}`, holdout_share }, customer)) heldOut.push(spend)
      else offered.push(spend * (1 + effect))
    }
    return liftOf(groupOf(offered), groupOf(heldOut))
  })
}

function groupOf(spends: number[]): GroupSpend {
  return {
    customers: spends.length,
    buyers: spends.filter((spend) => spend > 0).length,
    total: spends.reduce((total, spend) => total + spend, 0),
    squares: spends.reduce((total, spend) => total + spend ** 2, 0),
  }
}
