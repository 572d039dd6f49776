import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type ClaimReferralInput, claimReferralStep } from "../steps/claim-referral"

/** Notes who referred a customer. The awards come with the customer's first order. */
export const claimReferralWorkflow = createWorkflow(
  "claim-loyalty-referral",
  (input: ClaimReferralInput) => {
    claimReferralStep(input)
  }
)
