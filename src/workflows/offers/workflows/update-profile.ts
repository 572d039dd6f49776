import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { catchUpAwardsStep } from "../steps/catch-up-awards"
import { type UpdateProfileInput, updateProfileStep } from "../steps/update-profile"

export const updateProfileWorkflow = createWorkflow(
  "update-loyalty-profile",
  (input: UpdateProfileInput) => {
    updateProfileStep(input)
    catchUpAwardsStep(input)
  }
)
