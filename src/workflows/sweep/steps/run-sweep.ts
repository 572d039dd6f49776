import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { Failure } from "../../../modules/loyalty/sweep-state"
import { type ReconcileOrder, SweepRun } from "../../../operations/sweep/sweep-run"
import { TASKS } from "../../../operations/sweep/tasks"
import { reconcileOrderWorkflow } from "../../purchases/workflows/reconcile-order"

export interface SweepInput {
  /** Starts no further batch after this many seconds. By default, all due work is done. */
  budget_seconds?: number
}

export type SweepResult = Record<keyof typeof TASKS, number> & { failures: Failure[] }

export const reconcileOrder: ReconcileOrder = async (container, order_id) => {
  const { result } = await reconcileOrderWorkflow(container).run({ input: { order_id } })
  return result.purchase ? 1 : 0
}

export const sweepStep = createStep("sweep-loyalty", async (input: SweepInput, { container }) => {
  const run = await SweepRun.start(
    container,
    input.budget_seconds ? input.budget_seconds * 1000 : null,
    reconcileOrder
  )
  const counts: Record<string, number> = {}
  for (const [name, task] of Object.entries(TASKS)) {
    counts[name] = await run.attempt("task", name, () => task(run))
  }
  await loyaltyOf(container).sweepState.noteRun(run.now)
  return new StepResponse({ ...counts, failures: run.failures } as SweepResult)
})
