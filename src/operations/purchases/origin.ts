import type { MedusaContainer } from "@medusajs/framework/types"
import { termsOf } from "../../core/earning"
import { NO_PAYMENT } from "../../core/pricing/payment"
import type { Program } from "../../core/program"
import { cartIdOf, type OrderData } from "../../medusa/orders/read-order"
import { loyaltyOf } from "../../medusa/services"
import type { Origin } from "../../modules/loyalty/purchases/records"
import { programFor } from "../members/membership"
import { programAt } from "../program/load-program"
import { earnMultiplier } from "../tiers/earn-multiplier"

/**
 * What is fixed about an order when it is placed. Null for a guest's, or one before the install.
 */
export async function originOf(
  container: MedusaContainer,
  data: OrderData,
  placed: boolean,
  backfilled: Program | undefined
): Promise<{ origin: Origin; hold_id: string | undefined } | null> {
  const { order } = data
  const cart_id = cartIdOf(data)
  const created_at = new Date(order.created_at)
  const hold = cart_id
    ? await loyaltyOf(container).holds.findFor({ id: order.id, cart_id, created_at })
    : undefined
  const member = memberOf(data)
  if (!member && !hold) {
    return null
  }
  const occurred_at = placed && !cart_id ? new Date(order.updated_at) : created_at
  const program = backfilled ?? (await programAt(container, occurred_at))
  if (!program) {
    return null
  }
  const multiplier =
    member && !backfilled ? await earnMultiplier(container, member, occurred_at) : 1
  // A backfill gives nothing to someone who is not a member today.
  const times = backfilled ? [occurred_at, new Date()] : [occurred_at]
  const buyer = { customer_id: member, sales_channel_id: order.sales_channel_id }
  const applied = await programFor(container, program, buyer, times)
  const origin = {
    order_id: order.id,
    external_id: null,
    spender_id: hold?.customer_id ?? null,
    actor_id: null,
    sales_channel_id: order.sales_channel_id,
    occurred_at,
    terms: termsOf(applied, order.currency_code.toLowerCase(), multiplier),
    payment: hold?.payment ?? NO_PAYMENT,
  }
  return { origin, hold_id: hold?.id }
}

/** The id of the order's registered customer. Null for a guest. */
export function memberOf({ order }: OrderData): string | null {
  return order.customer?.has_account ? order.customer_id : null
}
