import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { assignTiersStep } from "../../tiers/steps/assign-tiers"
import { catchUpAwardsStep } from "../steps/catch-up-awards"
import { type UpdateProfileInput, updateProfileStep } from "../steps/update-profile"

export const updateProfileWorkflow = createWorkflow(
  "update-loyalty-profile",
  (input: UpdateProfileInput) => {
    assignTiersStep(updateProfileStep(input))
    catchUpAwardsStep(input)
  }
)
