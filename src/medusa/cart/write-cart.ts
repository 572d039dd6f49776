import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { CartRequest } from "../../modules/loyalty/cart-requests"
import { providerIdFor } from "../adjustments"
import { loyaltyOf } from "../services"
import { addLines, type LinePlan, removeLines } from "./line-changes"

export interface PlannedAdjustment {
  part_id: string
  description: string
  amount: string
  is_tax_inclusive: boolean
}

/** What the plugin keeps for a cart, on the parts whose discounts change. */
interface CartState {
  request: CartRequest | null
  lines: PlannedAdjustment[]
  shipping: PlannedAdjustment[]
}

/** The writes that bring a cart in line with a quote. */
export interface CartPlan {
  cart_id: string
  from: CartState
  to: CartState
  /** The ids of the adjustments in `from`. */
  stale: { lines: string[]; shipping: string[] }
  items: LinePlan
  changes_shipping: boolean
}

/**
 * Writes a cart plan. A crash midway leaves a cart that the checkout refuses and the next change
 * repairs, because the cart's request is saved before its adjustments and lines, and deleted last.
 */
export async function writeCart(
  container: MedusaContainer,
  { cart_id, from, to, stale, items }: CartPlan,
  created: CartPlan["stale"] = { lines: [], shipping: [] }
): Promise<void> {
  const carts = container.resolve(Modules.CART)
  const { cartRequests } = loyaltyOf(container)
  const provider_id = providerIdFor(cart_id)

  await removeLines(carts, items)
  if (to.request && JSON.stringify(to.request) !== JSON.stringify(from.request)) {
    await cartRequests.save(cart_id, to.request)
  }
  await addLines(carts, items)
  if (stale.lines.length > 0) {
    await carts.deleteLineItemAdjustments(stale.lines)
  }
  if (stale.shipping.length > 0) {
    await carts.deleteShippingMethodAdjustments(stale.shipping)
  }
  if (to.lines.length > 0) {
    const rows = to.lines.map(({ part_id, ...it }) => ({ ...it, item_id: part_id, provider_id }))
    const added = await carts.addLineItemAdjustments(rows as never[])
    created.lines.push(...added.map(({ id }) => id))
  }
  if (to.shipping.length > 0) {
    const rows = to.shipping.map(({ part_id, description, amount }) => ({
      shipping_method_id: part_id,
      description,
      amount,
      provider_id,
    }))
    const added = await carts.addShippingMethodAdjustments(rows as never[])
    created.shipping.push(...added.map(({ id }) => id))
  }
  if (!to.request && from.request) {
    await cartRequests.save(cart_id, null)
  }
}
