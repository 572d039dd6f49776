import type { AdditionalData } from "@medusajs/framework/types"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { reindex } from "../../../medusa/internals/index-events"
import { tiersOf } from "../../../medusa/services"
import { findTier } from "../../../modules/tier/ladder"
import type { TierChanges } from "../../../modules/tier/types"
import { checkPerks } from "../../../operations/tiers/check-perks"
import { tierChanges } from "../../../operations/tiers/schemas"
import { parseInput } from "../../../utils/input"

export type UpdateTierInput = TierChanges & { id: string } & AdditionalData

export const updateTierStep = createStep(
  "update-loyalty-tier",
  async (
    { id, actor_id = null, additional_data: _, ...fields }: UpdateTierInput,
    { container }
  ) => {
    const tiers = tiersOf(container)
    const changes = parseInput(tierChanges, fields)
    await checkPerks(container, changes, findTier((await tiers.snapshot()).ladder, id))
    const { before, after } = await tiers.ladder.change(id, { ...changes, actor_id }, new Date())
    await reindex(container, "tier.tier", "updated", [id])
    return new StepResponse(after, before)
  },
  async (before, { container }) => {
    if (before) {
      const { id, ...fields } = before
      await tiersOf(container).ladder.change(id, fields, new Date(), { unchecked: true })
      await reindex(container, "tier.tier", "updated", [id])
    }
  }
)
