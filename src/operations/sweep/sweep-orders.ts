import type { MedusaContainer } from "@medusajs/framework/types"
import { orderIdOf } from "../../medusa/internals/open-carts"
import { changeSources } from "../../medusa/orders/order-changes"
import { loyaltyOf } from "../../medusa/services"
import type { Change } from "../../utils/changes"
import { scanRecent, scanSettled } from "./scan"
import type { ReconcileOrder, SweepRun } from "./sweep-run"

/** Reconciles the orders that changed, whether or not their event came. */
export async function sweepOrders(run: SweepRun): Promise<number> {
  const done = new Set<string>()
  const reconcileAll = async (changes: Change[]): Promise<number> => {
    let count = 0
    for (const { subject_id: id } of changes) {
      if (!done.has(id)) {
        done.add(id)
        count += await run.attempt("order", id, () => run.reconcileOrder(run.container, id))
      }
    }
    return count
  }
  // An order that has a purchase is past its checkout, so a sweep on request need not wait for it.
  const reconcileKnown = async (changes: Change[]): Promise<number> => {
    const ids = changes.map((change) => change.subject_id)
    const seen = await loyaltyOf(run.container).purchases.reconciledAt(ids)
    return reconcileAll(changes.filter(({ subject_id, at }) => (seen.get(subject_id) ?? NaN) <= at))
  }

  let count = 0
  for (const [name, source] of Object.entries(changeSources(run.container))) {
    count += await scanSettled(run, name, source, reconcileAll)
    count += run.budgetMs === null ? await scanRecent(run, source, reconcileKnown) : 0
  }
  return count
}

/** Posts a hold if its cart became an order, and releases it if not. */
export async function settleHold(
  container: MedusaContainer,
  holdId: string,
  reconcileOrder: ReconcileOrder
): Promise<number> {
  const { holds } = loyaltyOf(container)
  const hold = await holds.find(holdId)
  if (hold?.state !== "held") {
    return 0
  }
  const orderId = await orderIdOf(container, hold.cart_id)
  if (orderId) {
    await reconcileOrder(container, orderId)
  }
  await holds.release(holdId, new Date())
  return 1
}
