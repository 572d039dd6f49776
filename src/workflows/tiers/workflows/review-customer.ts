import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type ReviewCustomerInput, reviewCustomerStep } from "../steps/review-customer"

/** Gives a new customer a tier that starts at zero, and takes a deleted customer's tier away. */
export const reviewCustomerWorkflow = createWorkflow(
  "review-loyalty-customer",
  (input: ReviewCustomerInput) => {
    reviewCustomerStep(input)
  }
)
