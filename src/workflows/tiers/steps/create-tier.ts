import type { AdditionalData } from "@medusajs/framework/types"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { reindex } from "../../../medusa/internals/index-events"
import { tiersOf } from "../../../medusa/services"
import type { NewTier } from "../../../modules/tier/types"
import { checkPerks } from "../../../operations/tiers/check-perks"
import { newTier } from "../../../operations/tiers/schemas"
import { parseInput } from "../../../utils/input"

export type CreateTierInput = NewTier & AdditionalData

export const createTierStep = createStep(
  "create-loyalty-tier",
  async ({ actor_id = null, additional_data: _, ...input }: CreateTierInput, { container }) => {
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
