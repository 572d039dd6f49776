import type { MedusaContainer } from "@medusajs/framework/types"
import { loyaltyOf } from "../../medusa/services"
import { settleHold } from "../../operations/sweep/sweep-orders"
import { BATCH } from "../../operations/sweep/sweep-run"
import { reconcileOrder } from "../../workflows/sweep/steps/run-sweep"
import { sweepWorkflow } from "../../workflows/sweep/workflows/run-sweep"

/** Settles every hold, however young, and sweeps a last time. Answers with the number of holds. */
export async function settleBooks(container: MedusaContainer): Promise<number> {
  const now = new Date()
  let settled = 0
  let holdIds: string[]
  do {
    holdIds = await loyaltyOf(container).holds.stale(now, BATCH)
    for (const id of holdIds) {
      settled += await settleHold(container, id, reconcileOrder)
    }
  } while (holdIds.length > 0)
  await sweepWorkflow(container).run({ input: {} })
  return settled
}
