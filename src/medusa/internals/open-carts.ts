import type { MedusaContainer } from "@medusajs/framework/types"
import type { Perk } from "../../core/tiers/promotions"
import { sql } from "../../utils/sql"
import { storeDb } from "./store-db"

export interface OpenCart {
  id: string
  customer_id: string | null
  /** The customer who asked for points or rewards on it. */
  redeemer_id: string | null
  has_tier_promotion: boolean
}

/** The carts that can still become an order, and have points, rewards or one of these promotions. */
export function discountedOpenCarts(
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

/** The order that a cart became. Every checkout with a discount asks, so this skips `query.graph`. */
export async function orderIdOf(
  container: MedusaContainer,
  cartId: string
): Promise<string | undefined> {
  const link = await storeDb(container).row<{ order_id: string }>(sql`
    select order_id from order_cart where cart_id = ${cartId} and deleted_at is null`)
  return link?.order_id
}
