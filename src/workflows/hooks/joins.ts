import type { Logger } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { CartRow } from "../../medusa/cart/read-cart"
import { type Join, type JoinedCall, joinSteps } from "../../medusa/internals/join-steps"
import { ORDER_CREDITED, ORDER_TRANSFERRED } from "../../medusa/orders/events"
import { readOrder } from "../../medusa/orders/read-order"
import { repairOrder } from "../../medusa/orders/repair-order"
import { loyaltyOf } from "../../medusa/services"
import type { ResolvedOptions } from "../../modules/loyalty/options"
import { atStartup } from "../../modules/loyalty/startup"
import type { CheckoutCart } from "../../operations/quote/checkout-hold"
import { type PromotionRequest, withTierPromotion } from "../../operations/tiers/guard-promotion"
import { isOlder, MEDUSA_VERSION } from "../../utils/medusa-version"
import {
  type CheckoutHold,
  guardCheckout,
  releaseCheckoutHold,
} from "../cart/handlers/guard-checkout"
import { repriceCart, type Repriced, undoReprice } from "../cart/handlers/reprice-cart"
import { FOLLOW_SHIPPING_WORKFLOW } from "../cart/workflows/follow-shipping"
import { promotedCart, promotionContext, unfitAtCheckout, unsellableLines } from "./cart-joins"

interface CartInput {
  cart_id?: string
  cart?: CartRow
}

const checkout: Join<CheckoutHold> = {
  name: "guard",
  workflow: "complete-cart",
  step: "validate",
  reads: ["cart-query"],
  // The store's own guard goes first, so that its refusal needs no hold.
  order: "after",
  run: async (call) => {
    const { data: cart } = call.outputOf("cart-query") as { data: CheckoutCart }
    return (await guardCheckout({ cart }, call)).output
  },
  undo: releaseCheckoutHold,
}

/** The gift-card plugin fits its credit in the same hook, and must see the new total. */
function repricing(workflow: string, step: string): Join<Repriced> {
  const repricedByParent = ["refresh-cart-items", FOLLOW_SHIPPING_WORKFLOW]
  return {
    name: "reprice",
    workflow,
    step,
    order: "before",
    run: async (call) => {
      const { cart_id = (call.input as CartInput).cart?.id } = call.input as CartInput
      if (!cart_id || repricedByParent.includes(call.parentWorkflow ?? "")) {
        return undefined
      }
      const done = (await repriceCart({ input: { cart_id } }, call)).compensateInput
      return done?.transaction ? done : undefined
    },
    undo: undoReprice,
  }
}

/** Inside the shopper's own request, the tier's promotion needs no lock and no second pricing. */
const tierPromotion: Join = {
  name: "tier",
  workflow: "update-cart-promotions",
  step: "get-promotion-codes-to-apply",
  reads: ["fetch-cart"],
  order: "after",
  run: () => undefined,
  amend: (codes, call) =>
    withTierPromotion(
      call.container,
      promotedCart(call),
      call.input as PromotionRequest,
      codes as string[]
    ),
}

/** Medusa works out what is due right after this step, so the discounts must be right by then. */
function repairing(workflow: string): Join {
  return {
    name: "repair",
    workflow,
    step: "confirm-order-changes",
    order: "after",
    reads: ["order-query"],
    run: async (call) => {
      const id = orderIdIn(call.outputOf("order-query"))
      const purchase = await loyaltyOf(call.container).purchases.findByOrder(id)
      const data = await readOrder(call.container, id)
      return data ? repairOrder(call.container, data, purchase?.state) : undefined
    },
  }
}

/** Emits an event for an order change that Medusa has none for, once the workflow has succeeded. */
function announcing(workflow: string, event: string): Join {
  return {
    name: "announce",
    workflow,
    step: "confirm-order-changes",
    order: "after",
    run: ({ container, context, input }: JoinedCall) => {
      const { id, order_id = id } = input as { id?: string; order_id?: string }
      const metadata = { eventGroupId: context.eventGroupId }
      return container
        .resolve(Modules.EVENT_BUS)
        .emit({ name: event, data: { id: order_id }, metadata })
    },
  }
}

function orderIdIn(queried: unknown): string {
  const { id, data } = queried as { id?: string; data?: { id: string } | { id: string }[] }
  return id ?? [data].flat()[0]?.id ?? ""
}

/**
 * The boot stops if these cannot be joined, unless the store sets `hooks: "manual"` and calls their
 * handlers. They are joined in that mode too: running twice is safe, and a forgotten call is not.
 */
const HOOKS: Join[] = [
  checkout,
  repricing("refresh-cart-items", "beforeRefreshingPaymentCollection"),
]

/**
 * Steps that have no hook. If one is missing, the sweep or a refused checkout protects the books.
 */
const STEPS: Join[] = [
  repricing("update-cart-promotions", "refresh-payment-collection-for-cart-as-step"),
  promotionContext,
  tierPromotion,
  unsellableLines,
  unfitAtCheckout,
  repairing("confirm-order-edit-request"),
  repairing("confirm-claim-request"),
  repairing("confirm-exchange-request"),
  announcing("accept-order-transfer-workflow", ORDER_TRANSFERRED),
  announcing("transfer-order-to-guest-workflow", ORDER_TRANSFERRED),
  announcing("create-order-credit-lines", ORDER_CREDITED),
  {
    ...repricing("update-tax-lines", "refresh-payment-collection-for-cart-as-step"),
    since: "2.23",
  },
]

export function joinAll({ hooks }: ResolvedOptions, logger: Logger): void {
  joinSteps([...HOOKS, ...STEPS], (missing) => {
    const reasons: string[] = []
    for (const { join, reason } of missing) {
      if (HOOKS.includes(join)) {
        reasons.push(reason)
      } else if (!join.since || !isOlder(MEDUSA_VERSION, join.since)) {
        logger.warn(`medusa-plugin-loyalty cannot follow every change at once: ${reason}.`)
      }
    }
    if (reasons.length === 0) {
      return
    }
    const problem = `medusa-plugin-loyalty cannot guard the checkout: ${reasons.join("; ")}.`
    if (hooks === "auto") {
      throw new Error(
        `${problem} Update the plugin, or set its option hooks: "manual" and call its handlers ` +
          `from the store's own hooks.`
      )
    }
    logger.warn(`${problem} The store's own hooks must call guardCheckout and repriceCart.`)
  })
}

atStartup(joinAll)
