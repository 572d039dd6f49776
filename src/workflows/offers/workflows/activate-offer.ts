import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import type { Activation } from "../../listings/steps/create-listing-steps"
import { catchUpAwardsStep } from "../steps/catch-up-awards"
import { activateOfferStep } from "../steps/manage-offers"

export const activateOfferWorkflow = createWorkflow(
  "activate-loyalty-offer",
  (input: Activation) => {
    activateOfferStep(input)
    catchUpAwardsStep(input)
  }
)
