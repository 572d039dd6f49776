import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { publishEventsStep } from "../shared/publish-events"
import { assignTiersStep } from "../tiers/assign-tiers"

export interface AfterPurchaseInput {
  /** Whose spend may have changed. */
  customer_ids: string[]
}

/** What follows every change of a purchase. It is safe to run again. */
export const afterPurchaseWorkflow = createWorkflow(
  "after-loyalty-purchase",
  (input: AfterPurchaseInput) => {
    assignTiersStep(input)
    publishEventsStep()
  }
)
