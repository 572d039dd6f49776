import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type NotifyCustomerInput, notifyCustomerStep } from "../steps/notify-customer"

/** Tells a customer of one of the plugin's events, if the settings and the customer allow it. */
export const notifyCustomerWorkflow = createWorkflow(
  "notify-loyalty-customer",
  (input: NotifyCustomerInput) => {
    notifyCustomerStep(input)
  }
)
