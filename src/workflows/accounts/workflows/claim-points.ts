import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { afterPurchase } from "../../purchases/steps/after-purchase"
import { type ClaimPointsInput, claimPointsStep } from "../steps/claim-points"

/** Gives a customer what waits for their address, if they have proven it. It is safe to run at any time. */
export const claimPointsWorkflow = createWorkflow(
  "claim-loyalty-points",
  (input: ClaimPointsInput) => {
    const { customer_ids, claimed } = claimPointsStep(input)
    afterPurchase({ customer_ids })
    return new WorkflowResponse({ claimed })
  }
)
