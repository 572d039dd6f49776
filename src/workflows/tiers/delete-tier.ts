import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import { reindex } from "../../medusa/internals/index-events"
import { tiersOf } from "../../medusa/services"
import { startReassignmentStep } from "./rules-changed"

export interface DeleteTierInput {
  id: string
  actor_id?: string | null
}

const deleteTierStep = createStep(
  "delete-loyalty-tier",
  async ({ id, actor_id = null }: DeleteTierInput, { container }) => {
    await tiersOf(container).ladder.remove(id, actor_id, new Date())
    await reindex(container, "tier.tier", "deleted", [id])
    return new StepResponse(undefined, id)
  },
  async (id, { container }) => {
    if (id) {
      await tiersOf(container).ladder.bringBack(id, new Date())
      await reindex(container, "tier.tier", "restored", [id])
    }
  }
)

/** Deletes a tier. Its members fall to the next tier that they reach. */
export const deleteTierWorkflow = createWorkflow(
  "delete-loyalty-tier",
  (input: DeleteTierInput) => {
    deleteTierStep(input)
    startReassignmentStep()
  }
)
