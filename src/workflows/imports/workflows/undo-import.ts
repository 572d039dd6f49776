import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { type UndoImportInput, undoImportStep } from "../steps/undo-import"

/** Takes back what an import has done, with new entries. A large one goes on in the background. */
export const undoImportWorkflow = createWorkflow(
  "undo-loyalty-import",
  (input: UndoImportInput) => new WorkflowResponse(undoImportStep(input))
)
