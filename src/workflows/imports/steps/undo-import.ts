import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { readImport } from "../../../operations/imports/import-view"
import { importJob } from "../../../operations/imports/run-import"
import { runJobBriefly } from "../../../operations/jobs/runner"
import { id, parseInput } from "../../../utils/input"

export interface UndoImportInput {
  id: string
  actor_id?: string | null
}

// It has no compensation: the way back is to send the file again.
export const undoImportStep = createStep(
  "undo-loyalty-import",
  async (input: UndoImportInput, { container }) => {
    const importId = parseInput(id, input.id)
    await loyaltyOf(container).imports.startUndo(importId, input.actor_id ?? null, new Date())
    await runJobBriefly(container, importJob(container, importId))
    return new StepResponse(await readImport(container, importId))
  }
)
