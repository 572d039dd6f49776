import type { MedusaContainer } from "@medusajs/framework/types"
import { PromotionActions, PromotionStatus } from "@medusajs/framework/utils"
import {
  refreshPaymentCollectionForCartWorkflow,
  updateCartPromotionsWorkflow,
  updatePromotionsStatusWorkflow,
} from "@medusajs/medusa/core-flows"
import type { Perk } from "../../core/tiers/promotions"
import { messageOf } from "../../utils/errors"
import { sql } from "../../utils/sql"
import { repriceCartWorkflow } from "../cart/reprice-cart"
import { removeRedemptionWorkflow } from "../redeem/apply-redemption"
import { storeDb, tiersOf } from "../shared/services"
import { readPerks } from "../tiers/perks"

interface OpenCart {
  id: string
  customer_id: string | null
  /** The customer who asked for points or rewards on it. */
  redeemer_id: string | null
  has_tier_promotion: boolean
}

/** Without the plugin, anyone could enter their codes. An automatic one was for everyone already. */
export async function deactivateTierPromotions(container: MedusaContainer): Promise<Perk[]> {
  const { reserved } = await tiersOf(container).standings.promotionRights(null, new Date())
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

/** The carts that can still become an order, and have points, rewards or one of these promotions. */
function discountedOpenCarts(
  container: MedusaContainer,
  promotions: readonly Perk[]
): Promise<OpenCart[]> {
  return storeDb(container).rows<OpenCart>(sql`
    select * from (
      select cart.id, cart.customer_id, request.customer_id as redeemer_id, exists (
        select from cart_promotion link where link.cart_id = cart.id and link.deleted_at is null
          and link.promotion_id = any(${promotions.map(({ id }) => id)})
      ) as has_tier_promotion
      from cart left join loyalty_cart request on request.cart_id = cart.id
      where cart.completed_at is null and cart.deleted_at is null and not exists (
        select from order_cart link where link.cart_id = cart.id and link.deleted_at is null)
    ) as open_cart where redeemer_id is not null or has_tier_promotion`)
}
