import type { MedusaContainer } from "@medusajs/framework/types"
import { PaymentSessionStatus, PromotionActions } from "@medusajs/framework/utils"
import { updateCartPromotionsWorkflow } from "@medusajs/medusa/core-flows"
import { DAY_MS } from "../../core/calendar"
import { type CodeChanges, codeChanges } from "../../core/tiers/promotions"
import type { Lease } from "../../modules/tier/types"
import { messageOf } from "../../utils/errors"
import { Forecast } from "../cart/forecast"
import { graph, loggerOf, loyaltyOf } from "../shared/services"
import { codesOn, type PerkCart, perksFor } from "./perks"

/** An older cart is brought up to date when it is next changed. */
const OPEN_CART_DAYS = 30

/** A run can wait two seconds for the cart's lock in vain, and a swap can take two runs. */
const MAX_RUNS = 4

const NOTHING: CodeChanges = { add: [], drop: [] }

interface OpenCart extends PerkCart {
  payment_collection?: { payment_sessions?: { status: string }[] } | null
}

/** Swaps the promotion on the open carts of customers whose tier now has another. */
export async function followWithCarts(
  container: MedusaContainer,
  leases: readonly Lease[]
): Promise<void> {
  const swapped = leases.filter((lease) => lease.promo_id !== lease.previous_promo_id)
  if (swapped.length === 0) {
    return
  }
  const carts = await graph<{ id: string }>(container, {
    entity: "cart",
    fields: ["id"],
    filters: {
      customer_id: swapped.map((lease) => lease.customer_id),
      completed_at: null,
      updated_at: { $gt: new Date(Date.now() - OPEN_CART_DAYS * DAY_MS) },
    },
  })
  for (const { id } of carts) {
    await syncTierPromotion(container, id)
  }
}

/**
 * Gives a cart its customer's tier promotion, and takes off any other tier's. The cart's lock is
 * taken only when its total will change, so a shopper's own requests do not queue behind this.
 * A cart that cannot be changed now is put right by its next change.
 */
export async function syncTierPromotion(container: MedusaContainer, cartId: string): Promise<void> {
  let failure: unknown
  for (let run = 0; run < MAX_RUNS; run++) {
    const { add, drop } = await changesDue(container, cartId)
    if (add.length === 0 && drop.length === 0) {
      return
    }
    // Not one REPLACE, which would lose a code that the shopper has entered meanwhile.
    const change =
      drop.length > 0
        ? { action: PromotionActions.REMOVE, promo_codes: drop }
        : { action: PromotionActions.ADD, promo_codes: add }
    const { errors } = await updateCartPromotionsWorkflow(container).run({
      input: { cart_id: cartId, ...change, force_refresh_payment_collection: true },
      throwOnError: false,
    })
    failure = errors[0]?.error
    if (!failure && drop.length === 0) {
      return
    }
  }
  if (failure) {
    loggerOf(container).warn(
      `The tier promotion of cart ${cartId} was left as it is: ${messageOf(failure)}`
    )
  }
}

async function changesDue(container: MedusaContainer, id: string): Promise<CodeChanges> {
  const [cart] = await graph<OpenCart>(container, {
    entity: "cart",
    fields: [
      "id",
      "customer_id",
      "completed_at",
      "promotions.code",
      "payment_collection.payment_sessions.status",
    ],
    filters: { id },
  })
  if (!cart || cart.completed_at) {
    return NOTHING
  }
  const codes = codesOn(cart)
  const { perks, rights } = await perksFor(container, cart, codes.length > 0)
  const changes = codeChanges(codes, perks, rights)
  if (changes.drop.length > 0 || changes.add.length === 0) {
    return changes
  }
  const worthIt =
    !isBeingPaid(cart) && (await discounts(new Forecast(container, id), changes.add[0]))
  return worthIt ? changes : NOTHING
}

/** A new total would cancel a payment that the shopper is in the middle of. */
function isBeingPaid({ payment_collection }: OpenCart): boolean {
  const { PENDING, ERROR, CANCELED } = PaymentSessionStatus
  const idle: string[] = [PENDING, ERROR, CANCELED]
  return (payment_collection?.payment_sessions ?? []).some(({ status }) => !idle.includes(status))
}

/** Medusa keeps a code on a cart only while it takes something off. This writes nothing. */
async function discounts(forecast: Forecast, code: string): Promise<boolean> {
  const cart = await forecast.whole()
  const stored = await loyaltyOf(forecast.container).cartRequests.find(cart.id)
  const actions = await forecast.actions(cart, stored?.entries ?? [], [code])
  return actions.some((action) => action.code === code && action.action.startsWith("add"))
}
