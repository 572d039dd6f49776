import type { MedusaContainer } from "@medusajs/framework/types"
import { type Terms, termsOf, withTier } from "../../core/earning"
import { NO_PAYMENT } from "../../core/pricing/payment"
import type { Program } from "../../core/program"
import { cartIdOf, type OrderData } from "../../medusa/orders/read-order"
import { loyaltyOf } from "../../medusa/services"
import type { Facts, Origin } from "../../modules/loyalty/purchases/records"
import { earningAddress } from "../guests/guest-orders"
import { programFor } from "../members/membership"
import { programAt } from "../program/load-program"
import { earningTier } from "../tiers/earning-tier"

/** The program that a backfill gives to past orders, and the time when that was in force. */
export type BackfillProgram = Program & Pick<Terms, "rules_at">

/**
 * What is fixed about an order when it is placed. Null for one before the install, and for a
 * guest's that earns nothing.
 */
export async function originOf(
  container: MedusaContainer,
  data: OrderData,
  placed: boolean,
  backfilled: BackfillProgram | undefined
): Promise<{ origin: Origin; hold_id: string | undefined } | null> {
  const { order } = data
  const cart_id = cartIdOf(data)
  const created_at = new Date(order.created_at)
  const hold = cart_id
    ? await loyaltyOf(container).holds.findFor({ id: order.id, cart_id, created_at })
    : undefined
  const member = memberOf(data)
  const occurred_at = placed && !cart_id ? new Date(order.updated_at) : created_at
  const program = backfilled ?? (await programAt(container, occurred_at))
  if (
    !program ||
    !(member || hold || (await earningAddress(container, data, program, occurred_at)))
  ) {
    return null
  }
  const tier = member && !backfilled ? await earningTier(container, member, occurred_at) : null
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
    terms: {
      ...withTier(termsOf(applied, order.currency_code.toLowerCase()), tier),
      rules_at: backfilled?.rules_at,
    },
    payment: hold?.payment ?? NO_PAYMENT,
  }
  return { origin, hold_id: hold?.id }
}

/** The account that an order earns for: its registered customer's, or one that waits for its address. */
export async function ownerOf(
  container: MedusaContainer,
  data: OrderData,
  { occurred_at }: Origin,
  known: Facts | undefined,
  backfilled?: Program
): Promise<Pick<Facts, "customer_id" | "buyer_id">> {
  const buyer_id = data.order.customer_id ?? ""
  // Until it is transferred, an order stays with its account: a merged one's or a deleted customer's too.
  const kept = (known?.buyer_id ?? known?.customer_id) === buyer_id ? known?.customer_id : null
  const customer_id = kept ?? memberOf(data)
  if (customer_id) {
    return { customer_id, buyer_id }
  }
  const program = backfilled ?? (await programAt(container, occurred_at))
  const email = await earningAddress(container, data, program, occurred_at)
  const { waitingPoints } = loyaltyOf(container)
  return { customer_id: email && (await waitingPoints.keyFor(email, new Date())), buyer_id }
}

/** The id of the order's registered customer. Null for a guest. */
function memberOf({ order }: OrderData): string | null {
  return order.customer?.has_account ? order.customer_id : null
}
