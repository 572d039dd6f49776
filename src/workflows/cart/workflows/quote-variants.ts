import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { QuoteVariantsInput } from "../../../operations/quote/variant-earning"
import { quoteVariantsStep } from "../steps/quote-variants"

/** Says what an order of one unit of each variant would earn, and why. It writes nothing. */
export const quoteVariantsWorkflow = createWorkflow(
  "quote-loyalty-variants",
  (input: QuoteVariantsInput) => new WorkflowResponse(quoteVariantsStep(input))
)
