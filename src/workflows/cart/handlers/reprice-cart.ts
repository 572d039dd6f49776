import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { asSubWorkflow, type HookContext } from "../../../medusa/internals/join-steps"
import { loyaltyOf } from "../../../medusa/services"
import { repriceCartWorkflow } from "../workflows/reprice-cart"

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
