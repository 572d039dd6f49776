import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type SetCustomerTierInput, setCustomerTierStep } from "../steps/set-customer-tier"

/** Gives a customer at least this tier. Their spend can still take them higher. */
export const setCustomerTierWorkflow = createWorkflow(
  "set-loyalty-customer-tier",
  (input: SetCustomerTierInput) => {
    setCustomerTierStep(input)
  }
)
