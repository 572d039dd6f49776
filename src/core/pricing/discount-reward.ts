import type { DiscountBenefit } from "../../wire/rewards"
import type { Line } from "../basket"
import { decimal, type Decimal, min, NOISE, ONE, portion, roundDown, sum } from "../decimal"
import { amountIn } from "../listing"
import { refusal, type Refusal } from "../refusal"
import { notInCurrency } from "../rewards/conditions"
import type { RewardTerms } from "../rewards/types"
import { withLastFraction } from "./points"
import type { Wallet } from "./wallet"
import { type Part, remaining, type Worksheet } from "./worksheet"

export interface PlannedDiscount {
  parts: Part[]
  discount: Decimal
}

/** Whether a discount's lists of products and categories include a line. */
export function covers(
  { product_ids = [], category_ids = [] }: DiscountBenefit,
  { product_id }: Pick<Line, "product_id">,
  categories: Wallet["categories"]
): boolean {
  return (
    product_ids.length + category_ids.length === 0 ||
    product_ids.includes(product_id ?? "") ||
    (categories.get(product_id ?? "") ?? []).some((id) => category_ids.includes(id))
  )
}

/** A fixed amount comes off once, not for each unit. A percentage is of what is left to pay. */
export function planDiscount(
  sheet: Worksheet,
  reward: RewardTerms,
  benefit: DiscountBenefit,
  { target, categories }: { target: string; categories: Wallet["categories"] }
): PlannedDiscount | Refusal {
  const { code, unit } = sheet.basket.currency
  const [fixed, cap] = [amountIn(benefit.amounts, code), amountIn(benefit.max_amounts, code)]
  if (fixed === undefined || cap === undefined) {
    return notInCurrency(reward, code)
  }
  const targeted = sheet.partsOf(target)
  if (!Array.isArray(targeted)) {
    return targeted
  }
  const excluded = new Set<Part>(sheet.lines.filter((line) => !covers(benefit, line, categories)))
  const parts = targeted.filter((part) => !excluded.has(part))
  if (parts.length === 0 && targeted.length > 0) {
    return refusal("product_not_in_order", `"${reward.name}" is for other products.`)
  }

  const left = sum(parts.map(remaining))
  const room = sheet.roomIn(parts)
  const worth = fixed ?? portion(left, decimal(benefit.percentage ?? 0), 100n * ONE)
  const rounded = roundDown(min(worth, cap ?? worth, room) + NOISE, unit)
  return { parts, discount: withLastFraction(rounded, { left, room }, unit) }
}
