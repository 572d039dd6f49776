import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type ImportTutorialInput, importTutorialStep } from "../steps/import-tutorial"

/** Turns the balances of Medusa's loyalty tutorial into opening entries, once. */
export const importTutorialWorkflow = createWorkflow(
  "import-loyalty-tutorial",
  (input: ImportTutorialInput) => new WorkflowResponse(importTutorialStep(input))
)
