// What Medusa's promotions see of a cart. The cart's own requests and its preview both ask here.
import type {
  ComputeActionContext,
  ComputeActions,
  MedusaContainer,
} from "@medusajs/framework/types"
import { decorateCartTotals, Modules } from "@medusajs/framework/utils"
import { decimal, toNumber } from "../../core/decimal"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import { others, ours } from "../adjustments"
import { exact, type ItemRow, type PartRow } from "../amounts"
import type { PromotionComputer } from "../internals/promotion-batch"
import type { CartRow } from "./read-cart"
import { withPricing } from "./totals"

/** The totals that Medusa reads for a promotion's rules. A rule on any other is never met. */
const RULE_TOTALS = [
  ...["total", "subtotal", "shipping_subtotal", "item_total", "item_subtotal"],
  ...["original_item_total", "original_item_subtotal"],
]

/** False if promotions may see the cart as it is, which spares a second computation. */
export function needsOwnContext(
  { items, shipping_methods }: CartRow,
  entries: readonly CartEntry[]
): boolean {
  return (
    items.some((item) => item.is_giftcard) ||
    entries.some((entry) => entry.given) ||
    [...items, ...shipping_methods].some((part) => ours(part).length > 0)
  )
}

/**
 * What promotion codes and automatic promotions do to a cart. They see the cart before loyalty
 * discounts: otherwise points could end a promotion "from 100.00", which would raise the total and
 * let more points in. They see only bought goods, so neither free products nor gift cards.
 */
export async function promotionActions(
  container: MedusaContainer,
  cart: CartRow,
  {
    codes,
    entries,
    storeContext,
    promotions = container.resolve(Modules.PROMOTION),
  }: {
    codes: string[]
    entries: readonly CartEntry[]
    storeContext?: object
    promotions?: PromotionComputer
  }
): Promise<ComputeActions[]> {
  const bare = withPricing(cart, null)
  const items = bare.items.flatMap((item) => boughtPartOf(item, entries))
  // A copy, since Medusa's arithmetic changes what it is given.
  const totalled: Record<string, unknown> = {
    ...decorateCartTotals(JSON.parse(JSON.stringify({ ...bare, items }))),
  }
  const taken = [...RULE_TOTALS, "items", "shipping_methods"].map((key) => [key, totalled[key]])
  const context = JSON.parse(JSON.stringify({ ...bare, ...Object.fromEntries(taken) }))
  const actions = await promotions.computeActions(codes, {
    ...context,
    ...storeContext,
  } as ComputeActionContext)

  const hidden = bare.items.filter(({ id }) => !items.some((item) => item.id === id))
  return [...actions, ...hidden.flatMap(promotionRemovals)]
}

/** The cart with its promotions replaced by those that the actions add. */
export function withPromotions<Cart extends CartRow>(cart: Cart, actions: ComputeActions[]): Cart {
  const added = actions.flatMap((it) => {
    if (it.action === "addItemAdjustment") {
      return { ...it, part_id: it.item_id }
    }
    return it.action === "addShippingMethodAdjustment"
      ? { ...it, part_id: it.shipping_method_id, is_tax_inclusive: false }
      : []
  })
  const promoted = <Part extends PartRow>(part: Part): Part => ({
    ...part,
    adjustments: [
      // Medusa replaces every adjustment that has a code, and no other.
      ...(part.adjustments ?? []).filter((it) => !it.code),
      ...added
        .filter((it) => it.part_id === part.id)
        .map(({ amount, code, is_tax_inclusive }) => ({ id: "", amount, code, is_tax_inclusive })),
    ],
  })
  return {
    ...cart,
    items: cart.items.map(promoted),
    shipping_methods: cart.shipping_methods.map(promoted),
  }
}

/** Of a free product's line, the units that the shopper has added are bought. */
function boughtPartOf(item: ItemRow, entries: readonly CartEntry[]): ItemRow[] {
  const benefit = entries.find(({ given }) => given?.line_id === item.id)?.given?.benefit
  const quantity = exact(item.quantity) - decimal(benefit?.mode === "add" ? benefit.quantity : 0)
  if (item.is_giftcard || quantity <= 0n) {
    return []
  }
  const { raw_quantity: _, ...rest }: ItemRow & { raw_quantity?: unknown } = item
  return [{ ...rest, quantity: toNumber(quantity) }]
}

/** Medusa removes earlier promotions only from the lines that it is shown. */
function promotionRemovals(item: ItemRow): ComputeActions[] {
  return others(item).flatMap(({ id, code }) =>
    code
      ? { action: "removeItemAdjustment" as const, adjustment_id: id, code, item_id: item.id }
      : []
  )
}
