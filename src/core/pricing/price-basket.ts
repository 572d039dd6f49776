import { type Basket, gross } from "../basket"
import { type Decimal, sum } from "../decimal"
import type { Earnable } from "../earning"
import { pointsIn } from "../slices"
import { applyRewards } from "./apply-rewards"
import { isBought } from "./bought"
import { maxRedeemable, payWithPoints } from "./pay-with-points"
import { type Outcome, POINTS, type Pricing, type PricingRequest } from "./types"
import { afterDiscounts, Worksheet } from "./worksheet"

/** Prices a redemption. The preview, the cart, the checkout and a till all call this. */
export function priceBasket(basket: Basket, request: PricingRequest): Pricing {
  const sheet = new Worksheet(basket, request.rules)
  // Copies, so that each outcome is found again even if an entry is listed twice.
  const entries = request.entries.map((entry) => ({ ...entry }))

  const rewards = applyRewards(sheet, {
    ...request,
    entries: entries.filter((entry) => entry.reward_id !== POINTS),
  })
  const balance = request.balance - pointsIn(rewards)
  const max_redeemable = maxRedeemable(sheet, { ...request, balance })
  const paid = payWithPoints(sheet, {
    ...request,
    balance,
    entries: entries.filter((entry) => entry.reward_id === POINTS),
  })

  const outcomes = [...rewards, ...paid]
  const place = (outcome: Outcome): number => entries.indexOf(outcome.entry)
  const onShipping = pointsIn(paid.filter(({ entry }) => entry.target === "shipping"))
  return {
    lines: sheet.lines,
    shipping: sheet.shipping,
    outcomes: outcomes.sort((a, b) => place(a) - place(b)),
    points: { goods: pointsIn(paid) - onShipping, shipping: onShipping },
    spent: pointsIn(outcomes),
    max_redeemable,
  }
}

/** What a priced basket would earn on. */
export function earnableOf({ lines, shipping }: Pricing): Earnable {
  return {
    lines: lines.filter(isBought).map(afterDiscounts),
    shipping: shipping.map(afterDiscounts),
  }
}

/** What a priced basket would add towards tiers. Store credit and gift cards that pay count too. */
export function tierSpendOf({ lines, shipping }: Earnable): Decimal {
  const counted = lines.filter((line) => line.rule?.counts_for_tiers !== false)
  return sum([...counted, ...shipping].map((part) => gross(part.value, part)))
}
