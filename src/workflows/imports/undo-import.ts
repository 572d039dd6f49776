import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import { id, parseInput } from "../../utils/input"
import { briefly } from "../shared/background"
import { continueImport } from "./run-import"
import { readImport } from "./view"

export interface UndoImportInput {
  id: string
  actor_id?: string | null
}

// It has no compensation: the way back is to send the file again.
const undoImportStep = createStep(
  "undo-loyalty-import",
  async (input: UndoImportInput, { container }) => {
    const importId = parseInput(id, input.id)
    await loyaltyOf(container).imports.startUndo(importId, input.actor_id ?? null, new Date())
    await briefly(continueImport(container, importId))
    return new StepResponse(await readImport(container, importId))
  }
)

/** Takes back what an import has done, with new entries. A large one goes on in the background. */
export const undoImportWorkflow = createWorkflow(
  "undo-loyalty-import",
  (input: UndoImportInput) => new WorkflowResponse(undoImportStep(input))
)
