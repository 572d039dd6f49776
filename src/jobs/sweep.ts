import type { MedusaContainer } from "@medusajs/framework/types"
import { loyaltyOf } from "../medusa/services"
import { sweepWorkflow } from "../workflows/sweep/workflows/run-sweep"

const BUDGET_SECONDS = 45

/** Long enough for the last batches, and short enough that a dead worker is soon replaced. */
const LEASE_MS = 3 * 60_000

export default async function sweep(container: MedusaContainer): Promise<void> {
  const { sweepState } = loyaltyOf(container)
  const until = new Date(Date.now() + LEASE_MS)
  if (await sweepState.takeLease(new Date(), until)) {
    try {
      await sweepWorkflow(container).run({ input: { budget_seconds: BUDGET_SECONDS } })
    } finally {
      await sweepState.endLease(until)
    }
  }
}

// A job's schedule is read before any plugin option is.
export const config = {
  name: "loyalty-sweep",
  schedule: process.env.LOYALTY_SWEEP_SCHEDULE || "* * * * *",
}
