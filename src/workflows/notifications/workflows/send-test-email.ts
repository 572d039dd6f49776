import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type SendTestEmailInput, sendTestEmailStep } from "../steps/send-test-email"

/** Sends one kind of email, with made-up figures, to a user of the dashboard. */
export const sendTestEmailWorkflow = createWorkflow(
  "send-loyalty-test-email",
  (input: SendTestEmailInput) => new WorkflowResponse(sendTestEmailStep(input))
)
