import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type UnsubscribeInput, unsubscribeStep } from "../steps/unsubscribe"

/** Turns off the kind of email that a link names, for the one who was sent it. */
export const unsubscribeWorkflow = createWorkflow(
  "unsubscribe-from-loyalty-email",
  (input: UnsubscribeInput) => {
    unsubscribeStep(input)
  }
)
