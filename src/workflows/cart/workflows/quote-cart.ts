import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { QuoteCartInput } from "../../../operations/quote/cart-earning"
import { quoteCartStep } from "../steps/quote-cart"

/** Says what a cart's order would earn, and why. It writes nothing. */
export const quoteCartWorkflow = createWorkflow(
  "quote-loyalty-cart",
  (input: QuoteCartInput) => new WorkflowResponse(quoteCartStep(input))
)
