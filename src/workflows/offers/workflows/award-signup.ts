import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type AwardSignupInput, awardSignupStep } from "../steps/award-signup"

/** Gives a new customer the awards for signing up. It pays once, however often it runs. */
export const awardSignupWorkflow = createWorkflow(
  "award-loyalty-signup",
  (input: AwardSignupInput) => {
    awardSignupStep(input)
  }
)
