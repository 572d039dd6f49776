import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { startReassignmentStep } from "../steps/start-reassignment"
import { type UpdateTierInput, updateTierStep } from "../steps/update-tier"

/** Changes the fields that are given. `tier_rules` is replaced as a whole. */
export const updateTierWorkflow = createWorkflow(
  "update-loyalty-tier",
  (input: UpdateTierInput) => {
    const validate = createHook("validate", { input })
    const tier = updateTierStep(input)
    startReassignmentStep()
    const tierUpdated = createHook("tierUpdated", { tier, additional_data: input.additional_data })
    return new WorkflowResponse(tier, { hooks: [validate, tierUpdated] })
  }
)
