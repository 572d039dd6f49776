import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type CreateTierInput, createTierStep } from "../steps/create-tier"
import { startReassignmentStep } from "../steps/start-reassignment"

/** Adds a tier. Customers who have already spent enough get it in the background. */
export const createTierWorkflow = createWorkflow(
  "create-loyalty-tier",
  (input: CreateTierInput) => {
    const validate = createHook("validate", { input })
    const tier = createTierStep(input)
    startReassignmentStep()
    const tierCreated = createHook("tierCreated", { tier, additional_data: input.additional_data })
    return new WorkflowResponse(tier, { hooks: [validate, tierCreated] })
  }
)
