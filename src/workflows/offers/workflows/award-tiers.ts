import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type AwardTiersInput, awardTiersStep } from "../steps/award-tiers"

/** Gives, releases or takes back a customer's awards for reaching tiers. */
export const awardTiersWorkflow = createWorkflow(
  "award-loyalty-tiers",
  (input: AwardTiersInput) => {
    awardTiersStep(input)
  }
)
