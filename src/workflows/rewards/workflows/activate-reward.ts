import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import type { Activation } from "../../listings/steps/create-listing-steps"
import { activateRewardStep } from "../steps/manage-rewards"

export const activateRewardWorkflow = createWorkflow(
  "activate-loyalty-reward",
  (input: Activation) => {
    activateRewardStep(input)
  }
)
