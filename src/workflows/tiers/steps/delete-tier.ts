import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { reindex } from "../../../medusa/internals/index-events"
import { tiersOf } from "../../../medusa/services"

export interface DeleteTierInput {
  id: string
  actor_id?: string | null
}

export const deleteTierStep = createStep(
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
