import type { MedusaContainer } from "@medusajs/framework/types"
import { PromotionActions } from "@medusajs/framework/utils"
import { refreshCartItemsWorkflow, updateCartPromotionsWorkflow } from "@medusajs/medusa/core-flows"
import { DAY_MS } from "../../core/calendar"
import { canWait, codeChanges, type CodeChanges } from "../../core/tiers/promotions"
import { Forecast } from "../../medusa/cart/forecast"
import { graph, loggerOf, loyaltyOf } from "../../medusa/services"
import type { Regrouped } from "../../medusa/tiers/customer-groups"
import { codesOn, type PerkCart, tiersBelow } from "../../medusa/tiers/promotions"
import type { Lease } from "../../modules/tier/types"
import { messageOf } from "../../utils/errors"
import { perksFor } from "./cart-perks"
import { paymentStartedAt } from "./started-payment"

/** An older cart is brought up to date when it is next changed. */
const OPEN_CART_DAYS = 30

/** A run can wait two seconds for the cart's lock in vain, and a swap can take two runs. */
const MAX_RUNS = 4

const NOTHING: CodeChanges = { add: [], drop: [] }

interface OpenCart {
  id: string
  customer_id: string
  isRecent: boolean
}

/** The open carts whose prices or promotion may change with their customer's tier. */
export async function cartsToUpdate(
  container: MedusaContainer,
  leases: readonly Lease[],
  regrouped: Regrouped
): Promise<OpenCart[]> {
  const swapped = leases.filter((lease) => lease.promo_id !== lease.previous_promo_id)
  const customerIds = new Set([...swapped.map((lease) => lease.customer_id), ...regrouped.keys()])
  if (customerIds.size === 0) {
    return []
  }
  const carts = await graph<{ id: string; customer_id: string; updated_at: string | Date }>(
    container,
    {
      entity: "cart",
      fields: ["id", "customer_id", "updated_at"],
      filters: { customer_id: [...customerIds], completed_at: null },
    }
  )
  return carts.flatMap(({ id, customer_id, updated_at }) => {
    const isRecent = new Date(updated_at).getTime() > Date.now() - OPEN_CART_DAYS * DAY_MS
    return isRecent || regrouped.get(customer_id)?.length ? { id, customer_id, isRecent } : []
  })
}

/** Gives the open carts of customers the prices and the promotion of the tier that they now have. */
export async function updateOpenCarts(
  container: MedusaContainer,
  leases: readonly Lease[],
  regrouped: Regrouped
): Promise<void> {
  for (const { id, customer_id, isRecent } of await cartsToUpdate(container, leases, regrouped)) {
    const left = regrouped.get(customer_id)
    // Checkout does not reprice lines, so a lost group's prices must leave even old carts.
    const needsPrices =
      left &&
      ((await hasLostGroup(container, customer_id, left)) ||
        (isRecent && !(await paymentStartedAt(container, id))))
    if (needsPrices) {
      await refreshPrices(container, id)
    }
    if (isRecent) {
      await syncTierPromotion(container, id)
    }
  }
}

/** Leaving the group of a lower tier for a better one is no loss. */
async function hasLostGroup(
  container: MedusaContainer,
  customerId: string,
  left: readonly string[]
): Promise<boolean> {
  const lower = left.length > 0 ? await tiersBelow(container, customerId) : []
  return left.some((id) => !lower.some((tier) => tier.customer_group_id === id))
}

/** Medusa keeps a line's price until it is told to look again. */
export async function refreshPrices(container: MedusaContainer, cart_id: string): Promise<void> {
  let failure: unknown
  for (let run = 0; run < MAX_RUNS; run++) {
    const { errors } = await refreshCartItemsWorkflow(container).run({
      input: { cart_id, force_refresh: true },
      throwOnError: false,
    })
    failure = errors[0]?.error
    if (!failure) {
      return
    }
  }
  loggerOf(container).warn(
    `The prices of cart ${cart_id} were left as they are: ${messageOf(failure)}`
  )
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
  const [cart] = await graph<PerkCart>(container, {
    entity: "cart",
    fields: ["id", "customer_id", "completed_at", "promotions.code"],
    filters: { id },
  })
  if (!cart || cart.completed_at) {
    return NOTHING
  }
  const codes = codesOn(cart)
  const { perks, rights } = await perksFor(container, cart, codes.length > 0)
  const changes = codeChanges(codes, perks, rights)
  const { add, drop } = changes
  if (add.length + drop.length === 0) {
    return NOTHING
  }
  if (await paymentStartedAt(container, id)) {
    const lower = await tiersBelow(container, cart.customer_id)
    return canWait(changes, perks, lower) ? NOTHING : changes
  }
  const isWorthIt = drop.length > 0 || (await discounts(new Forecast(container, id), add[0]))
  return isWorthIt ? changes : NOTHING
}

/** Medusa keeps a code on a cart only while it takes something off. This writes nothing. */
async function discounts(forecast: Forecast, code: string): Promise<boolean> {
  const cart = await forecast.whole()
  const stored = await loyaltyOf(forecast.container).cartRequests.find(cart.id)
  const actions = await forecast.actions(cart, stored?.entries ?? [], [code])
  return actions.some((action) => action.code === code && action.action.startsWith("add"))
}
