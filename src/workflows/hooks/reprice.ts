import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { toNumber } from "../../core/decimal"
import type { CartRow } from "../cart/read-cart"
import { repriceCartWorkflow } from "../cart/reprice-cart"
import { totalsOf, withoutLoyalty } from "../cart/totals"
import { ours } from "../shared/adjustments"
import { exact } from "../shared/amounts"
import { loyaltyOf } from "../shared/services"
import type { HookContext } from "./join-hook"

type Transaction = Awaited<ReturnType<ReturnType<typeof repriceCartWorkflow>["run"]>>["transaction"]

export interface Repriced {
  transaction: Transaction | null
}

/**
 * For `refreshCartItemsWorkflow.hooks.beforeRefreshingPaymentCollection`. A cart that redeems
 * nothing costs one query. Its compensation is `undoReprice`.
 */
export async function repriceCart(
  { input: { cart_id } }: { input: { cart_id: string } },
  hook: HookContext
): Promise<StepResponse<undefined, Repriced>> {
  if (!(await loyaltyOf(hook.container).cartRequests.find(cart_id))) {
    return new StepResponse(undefined, { transaction: null })
  }
  const { transaction } = await repriceCartWorkflow(hook.container).run({
    input: { cart_id },
    context: asSubWorkflow(hook),
  })
  return new StepResponse(undefined, { transaction })
}

/** The compensation of `repriceCart`. */
export async function undoReprice(done: Repriced | undefined, hook: HookContext): Promise<void> {
  if (done?.transaction) {
    await repriceCartWorkflow(hook.container).cancel({
      transaction: done.transaction,
      context: { ...asSubWorkflow(hook), cancelingFromParentStep: true },
    })
  }
}

/**
 * A promotion's rules see the cart as it is before loyalty discounts. Otherwise points could end a
 * promotion "from 100.00", which would raise the total and let more points in.
 */
export function totalsBeforeLoyalty(cart: CartRow & { total?: number }): object | undefined {
  const parts = [...(cart.items ?? []), ...(cart.shipping_methods ?? [])]
  if (!parts.some((part) => ours(part).length > 0)) {
    return undefined
  }
  const [now, before] = [totalsOf(cart), totalsOf(withoutLoyalty(cart))]
  return {
    item_total: toNumber(before.item_total),
    total: toNumber(exact(cart.total ?? toNumber(now.total)) + before.total - now.total),
  }
}

/** A sub-workflow skips the cart's lock, which its parent holds. */
function asSubWorkflow({ context, idempotencyKey }: HookContext): HookContext["context"] {
  return {
    ...context,
    transactionId: undefined,
    parentStepIdempotencyKey: idempotencyKey,
    preventReleaseEvents: true,
  }
}
