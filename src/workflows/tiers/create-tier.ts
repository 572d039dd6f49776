import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { reindex } from "../../medusa/internals/index-events"
import { tiersOf } from "../../medusa/services"
import type { NewTier } from "../../modules/tier/types"
import { parseInput } from "../../utils/input"
import { checkPerks } from "./check-perks"
import { startReassignmentStep } from "./rules-changed"
import { newTier } from "./schemas"

export type CreateTierInput = NewTier

const createTierStep = createStep(
  "create-loyalty-tier",
  async ({ actor_id = null, ...input }: CreateTierInput, { container }) => {
    const fields = parseInput(newTier, input)
    await checkPerks(container, fields)
    const tier = await tiersOf(container).ladder.add({ ...fields, actor_id }, new Date())
    await reindex(container, "tier.tier", "created", [tier.id])
    return new StepResponse(tier, tier.id)
  },
  async (id, { container }) => {
    if (id) {
      await tiersOf(container).ladder.remove(id, null, new Date())
      await reindex(container, "tier.tier", "deleted", [id])
    }
  }
)

/** Adds a tier. Customers who have already spent enough get it in the background. */
export const createTierWorkflow = createWorkflow(
  "create-loyalty-tier",
  (input: CreateTierInput) => {
    const tier = createTierStep(input)
    startReassignmentStep()
    return new WorkflowResponse(tier)
  }
)
