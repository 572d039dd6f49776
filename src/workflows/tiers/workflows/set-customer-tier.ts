import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { watchHooks } from "../../common/store-hooks"
import { type SetCustomerTierInput, setCustomerTierStep } from "../steps/set-customer-tier"

/** Gives a customer at least this tier. Their spend can still take them higher. */
export const setCustomerTierWorkflow = createWorkflow(
  "set-loyalty-customer-tier",
  (input: SetCustomerTierInput) => {
    const { customer_id, grant, additional_data } = input
    const validate = createHook("validate", { input })
    setCustomerTierStep(input)
    const customerTierSet = createHook("customerTierSet", { customer_id, grant, additional_data })
    return new WorkflowResponse(undefined, { hooks: [validate, customerTierSet] })
  }
)

watchHooks(setCustomerTierWorkflow)
