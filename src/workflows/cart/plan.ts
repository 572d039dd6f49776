import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { toText } from "../../core/decimal"
import type { CartRequest } from "../../modules/loyalty/cart-requests"
import { ours, providerIdFor, sameAdjustments } from "../shared/adjustments"
import { amountOf, type PartRow } from "../shared/amounts"
import { loyaltyOf } from "../shared/services"
import { addLines, type LinePlan, planLines, removeLines, reversed } from "./plan-lines"
import type { Quote } from "./quote"
import type { CartRow } from "./read-cart"

interface PlannedAdjustment {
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
  ripples: boolean
}

export function planFor(
  cart: CartRow,
  quote: Quote,
  requests: { from: CartRequest | null; to: CartRequest | null }
): CartPlan {
  const lines = differences(cart.items, quote.cart.items)
  const shipping = differences(cart.shipping_methods, quote.cart.shipping_methods)
  return {
    cart_id: cart.id,
    from: { request: requests.from, lines: lines.from, shipping: shipping.from },
    to: { request: requests.to, lines: lines.to, shipping: shipping.to },
    stale: { lines: lines.stale, shipping: shipping.stale },
    items: planLines(cart.items, quote.cart.items),
    ripples: quote.ripples,
  }
}

export const writePlanStep = createStep(
  "write-loyalty-cart-plan",
  async ({ plan }: { plan: CartPlan | null }, { container }) => {
    if (!plan) {
      return new StepResponse(undefined, { undo: null as CartPlan | null })
    }
    const undo: CartPlan = {
      ...plan,
      from: plan.to,
      to: plan.from,
      stale: { lines: [], shipping: [] },
      items: reversed(plan.items),
    }
    try {
      await write(container, plan, undo.stale)
    } catch (error) {
      // Medusa tells a step's compensation nothing when the step itself fails.
      await write(container, { ...undo, stale: bothOf(plan.stale, undo.stale) })
      throw error
    }
    return new StepResponse(undefined, { undo })
  },
  async (written, { container }) => {
    if (written?.undo) {
      await write(container, written.undo)
    }
  }
)

/**
 * A crash between these writes leaves a cart that the checkout refuses and the next change mends:
 * the request is there for as long as any adjustment or reward's line may be.
 */
async function write(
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

function bothOf(a: CartPlan["stale"], b: CartPlan["stale"]): CartPlan["stale"] {
  return { lines: [...a.lines, ...b.lines], shipping: [...a.shipping, ...b.shipping] }
}

function differences(
  parts: readonly PartRow[],
  quoted: readonly PartRow[]
): { from: PlannedAdjustment[]; to: PlannedAdjustment[]; stale: string[] } {
  // A part that is removed takes its adjustments with it.
  const stored = new Map(parts.map((part) => [part.id, part]))
  const changed = quoted.filter((it) => !sameAdjustments(ours(stored.get(it.id) ?? {}), ours(it)))
  const before = changed.flatMap(({ id }) => stored.get(id) ?? [])
  return {
    from: before.flatMap(planned),
    to: changed.flatMap(planned),
    stale: before.flatMap(ours).map(({ id }) => id),
  }
}

function planned(part: PartRow): PlannedAdjustment[] {
  return ours(part).map((adjustment) => ({
    part_id: part.id,
    description: adjustment.description ?? "",
    amount: toText(amountOf(adjustment)),
    is_tax_inclusive: adjustment.is_tax_inclusive ?? false,
  }))
}
