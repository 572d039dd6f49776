import type { MedusaContainer } from "@medusajs/framework/types"
import { PromotionActions, PromotionStatus } from "@medusajs/framework/utils"
import {
  refreshPaymentCollectionForCartWorkflow,
  updateCartPromotionsWorkflow,
  updatePromotionsStatusWorkflow,
} from "@medusajs/medusa/core-flows"
import type { Perk } from "../../core/tiers/promotions"
import { discountedOpenCarts, type OpenCart } from "../../medusa/internals/open-carts"
import { tiersOf } from "../../medusa/services"
import { readPerks } from "../../medusa/tiers/promotions"
import { messageOf } from "../../utils/errors"
import { removeRedemptionWorkflow } from "../../workflows/cart/workflows/change-redemption"
import { repriceCartWorkflow } from "../../workflows/cart/workflows/reprice-cart"

/** Without the plugin, anyone could enter their codes. An automatic one was for everyone already. */
export async function deactivateTierPromotions(container: MedusaContainer): Promise<Perk[]> {
  const { reserved } = await tiersOf(container).heldTiers.promotionRights(null, new Date())
  const promotions = (await readPerks(container, reserved)).filter((it) => !it.automatic)
  const promotionsData = promotions
    .filter(({ active }) => active)
    .map(({ id }) => ({ id, status: PromotionStatus.INACTIVE }))
  if (promotionsData.length > 0) {
    await updatePromotionsStatusWorkflow(container).run({ input: { promotionsData } })
  }
  return promotions
}

/** Takes points, rewards and tier promotions off every cart that can still become an order. */
export async function clearOpenCarts(
  container: MedusaContainer,
  promotions: readonly Perk[]
): Promise<{ cleared: number; failures: string[] }> {
  const carts = await discountedOpenCarts(container, promotions)

  const failures: string[] = []
  for (const cart of carts) {
    await clearCart(container, cart, promotions).catch((error: unknown) =>
      failures.push(`${cart.id}: ${messageOf(error)}`)
    )
  }
  return { cleared: carts.length - failures.length, failures }
}

async function clearCart(
  container: MedusaContainer,
  { id: cart_id, customer_id, redeemer_id, has_tier_promotion }: OpenCart,
  promotions: readonly Perk[]
): Promise<void> {
  if (redeemer_id && redeemer_id === customer_id) {
    await removeRedemptionWorkflow(container).run({ input: { cart_id, customer_id } })
  } else if (redeemer_id) {
    // A cart that has changed owner loses its redemptions by being repriced.
    await repriceCartWorkflow(container).run({ input: { cart_id } })
    await refreshPaymentCollectionForCartWorkflow(container).run({ input: { cart_id } })
  }
  if (has_tier_promotion) {
    await updateCartPromotionsWorkflow(container).run({
      input: {
        cart_id,
        promo_codes: promotions.map(({ code }) => code),
        action: PromotionActions.REMOVE,
        force_refresh_payment_collection: true,
      },
    })
  }
}
