// Joins that keep a reward's product from blocking a cart, or from meeting a promotion's condition.
import { Modules } from "@medusajs/framework/utils"
import * as coreFlows from "@medusajs/medusa/core-flows"
import { needsOwnContext, promotionActions } from "../../medusa/cart/promotion-context"
import type { CartRow } from "../../medusa/cart/read-cart"
import { asSubWorkflow, type Join, type JoinedCall } from "../../medusa/internals/join-steps"
import { loyaltyOf } from "../../medusa/services"
import { canLeaveAtCheckout, removeUnsellableLines } from "../../operations/quote/unfit-rewards"

interface PromotionSetting {
  codes: string[]
  /** What the store's `setPromotionContext` handler adds. */
  storeContext?: object
}

/** The cart that one of Medusa's promotion workflows was given, or has fetched. */
export function promotedCart(call: JoinedCall): CartRow {
  const { cart } = call.input as { cart?: CartRow }
  return cart ?? (call.outputOf("fetch-cart") as { data: CartRow }).data
}

/** Medusa's promotions are worked out again, for the bought goods before loyalty discounts. */
function promotingBoughtGoods(
  workflow: string,
  settingOf: (call: JoinedCall) => PromotionSetting
): Join {
  return {
    name: "promotions",
    workflow,
    step: "get-actions-to-compute-from-promotions",
    reads: ["fetch-cart"],
    order: "after",
    run: () => undefined,
    amend: async (actions, call) => {
      const cart = promotedCart(call)
      const entries = (await loyaltyOf(call.container).cartRequests.find(cart.id))?.entries ?? []
      return needsOwnContext(cart, entries)
        ? promotionActions(call.container, cart, { ...settingOf(call), entries })
        : actions
    },
  }
}

/** In Medusa 2.21 the step is in `update-cart-promotions`, which later releases split in two. */
export const promotionContext =
  "refreshCartPromotionAdjustmentsWorkflow" in coreFlows
    ? promotingBoughtGoods("refresh-cart-promotion-adjustments", ({ input }) => {
        const given = input as { promo_codes?: string[]; additional_promotion_context?: object }
        return { codes: given.promo_codes ?? [], storeContext: given.additional_promotion_context }
      })
    : promotingBoughtGoods("update-cart-promotions", ({ outputOf }) => ({
        codes: outputOf("get-promotion-codes-to-apply") as string[],
        storeContext: outputOf("setPromotionContext") as object | undefined,
      }))

/** A new address, region, locale or owner has Medusa price every line again, right after this step. */
export const unsellableLines: Join<string[]> = {
  name: "unsellable",
  workflow: "refresh-cart-items",
  step: "setPricingContext",
  order: "before",
  run: async ({ container, input }) => {
    const { cart_id, force_refresh } = input as { cart_id: string; force_refresh?: boolean }
    const removed = force_refresh ? await removeUnsellableLines(container, cart_id) : []
    return removed.length > 0 ? removed : undefined
  },
  undo: async (removed, { container }) => {
    await container.resolve(Modules.CART).restoreLineItems(removed)
  },
}

/** Inside the checkout's lock, before it reads the cart. The reward stays off if the payment fails. */
export const unfitAtCheckout: Join = {
  name: "unfit",
  workflow: "complete-cart",
  step: "cart-query",
  order: "before",
  run: async (call) => {
    const { id: cart_id } = call.input as { id: string }
    if (await canLeaveAtCheckout(call.container, cart_id)) {
      await coreFlows
        .refreshCartItemsWorkflow(call.container)
        .run({ input: { cart_id }, context: asSubWorkflow(call) })
    }
  },
}
