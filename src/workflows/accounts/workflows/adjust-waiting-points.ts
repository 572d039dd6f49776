import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { afterPurchase } from "../../purchases/steps/after-purchase"
import {
  type AdjustWaitingPointsInput,
  adjustWaitingPointsStep,
} from "../steps/adjust-waiting-points"
import { passOnWaitingPointsStep } from "../steps/pass-on-waiting-points"

/** Gives points to an email address, or takes some that wait for it. */
export const adjustWaitingPointsWorkflow = createWorkflow(
  "adjust-loyalty-waiting-points",
  (input: AdjustWaitingPointsInput) => {
    const { entry } = adjustWaitingPointsStep(input)
    const { waiting, customer_ids, claimed_by } = passOnWaitingPointsStep({ id: entry.customer_id })
    afterPurchase({ customer_ids })
    return new WorkflowResponse({ waiting, entry, claimed_by })
  }
)
