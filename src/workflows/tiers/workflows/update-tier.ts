import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { startReassignmentStep } from "../steps/start-reassignment"
import { type UpdateTierInput, updateTierStep } from "../steps/update-tier"

/** Changes the fields that are given. `tier_rules` is replaced as a whole. */
export const updateTierWorkflow = createWorkflow(
  "update-loyalty-tier",
  (input: UpdateTierInput) => {
    const tier = updateTierStep(input)
    startReassignmentStep()
    return new WorkflowResponse(tier)
  }
)
