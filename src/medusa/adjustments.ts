import { net, type Priced } from "../core/basket"
import { type Decimal, sameAmount, toText } from "../core/decimal"
import { capitalized, isDefaultName } from "../core/points-name"
import type { Discounted, DiscountSource } from "../core/pricing/types"
import type { PointsName } from "../wire/points"
import { type AdjustmentRow, amountOf, type PartRow } from "./amounts"

/** Of an adjustment's fields, only the description and the code last through an order's life. */
const DESCRIPTIONS: Record<DiscountSource, string> = {
  points: "Loyalty points",
  reward: "Loyalty reward",
}

/** Starts the description of points that the merchant has named, so that it is still recognised. */
const NAMED = "Loyalty · "

/** The codes are set on the order only: Medusa removes a cart's adjustment that has any code. */
export const ORDER_CODES: Record<DiscountSource, string> = {
  points: "LOYALTY-POINTS",
  reward: "LOYALTY-REWARD",
}

export const SOURCES: DiscountSource[] = ["reward", "points"]

const PROVIDER = "loyalty:"

/**
 * Puts the cart's id on an adjustment, so that an order finds its hold even if a crash lost its
 * link to the cart.
 */
export function providerIdFor(cartId: string): string {
  return PROVIDER + cartId
}

export function cartIdIn({ provider_id }: AdjustmentRow): string | null {
  return provider_id?.startsWith(PROVIDER) ? provider_id.slice(PROVIDER.length) : null
}

/** Null for an adjustment that is not the plugin's. */
export function sourceOf({
  description,
  promotion_id,
}: Omit<AdjustmentRow, "id">): DiscountSource | null {
  const plain = description?.startsWith(NAMED) ? DESCRIPTIONS.points : description
  return (!promotion_id && SOURCES.find((source) => DESCRIPTIONS[source] === plain)) || null
}

/** The description of a discount that points of this name pay for. */
export function pointsLabel(name: PointsName): string {
  return isDefaultName(name) ? DESCRIPTIONS.points : NAMED + capitalized(name.other)
}

/** An order keeps the label that it was placed with. */
export function pointsLabelIn(adjustments: readonly AdjustmentRow[]): string {
  return adjustments.find((it) => sourceOf(it) === "points")?.description ?? DESCRIPTIONS.points
}

export function labelled(adjustment: WantedAdjustment, label: string): WantedAdjustment {
  return sourceOf(adjustment) === "points" ? { ...adjustment, description: label } : adjustment
}

/** What Medusa's dashboard shows for an order's discount, such as `LOYALTY-BEANS`. */
export function orderCodeOf(adjustment: WantedAdjustment): string {
  const { description } = adjustment
  return description.startsWith(NAMED)
    ? `LOYALTY-${description.slice(NAMED.length).toUpperCase().replace(/\s+/g, "-")}`
    : ORDER_CODES[sourceOf(adjustment) ?? "points"]
}

export function ours({ adjustments = [] }: Pick<PartRow, "adjustments">): AdjustmentRow[] {
  return adjustments.filter((adjustment) => sourceOf(adjustment))
}

export function others({ adjustments = [] }: Pick<PartRow, "adjustments">): AdjustmentRow[] {
  return adjustments.filter((adjustment) => !sourceOf(adjustment))
}

/** An adjustment as it is written. */
export interface WantedAdjustment {
  description: string
  /** The exact amount, as text. */
  amount: string
  is_tax_inclusive?: boolean
}

export function lineAdjustment(
  line: Priced,
  source: DiscountSource,
  by: Decimal
): WantedAdjustment {
  const description = DESCRIPTIONS[source]
  return { description, amount: toText(by), is_tax_inclusive: line.tax_inclusive }
}

export function lineAdjustments(line: Discounted<Priced>): WantedAdjustment[] {
  return SOURCES.filter((source) => line.discounts[source] > 0n).map((source) =>
    lineAdjustment(line, source, line.discounts[source])
  )
}

/** An order takes one adjustment for each shipping method, and that is always net of tax. */
export function shippingAdjustments(method: Discounted<Priced>): WantedAdjustment[] {
  const { points, reward } = method.discounts
  const description = DESCRIPTIONS[points > 0n ? "points" : "reward"]
  return points + reward > 0n ? [{ description, amount: toText(net(points + reward, method)) }] : []
}

/** Labels aside, so that a new name for points makes no cart stale. */
export function sameAdjustments(
  existing: readonly AdjustmentRow[],
  wanted: readonly Omit<AdjustmentRow, "id">[]
): boolean {
  const exists = (it: Omit<AdjustmentRow, "id">): boolean =>
    existing.some(
      (row) =>
        sourceOf(row) === sourceOf(it) &&
        !!row.is_tax_inclusive === !!it.is_tax_inclusive &&
        sameAmount(amountOf(row), amountOf(it))
    )
  return existing.length === wanted.length && wanted.every(exists)
}
