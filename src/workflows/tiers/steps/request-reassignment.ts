import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { tiersOf } from "../../../medusa/services"

export interface ReassignTiersInput {
  /** Says that every past order is now a purchase. Inherited tiers then end. */
  spend_counted?: boolean
}

export const requestReassignmentStep = createStep(
  "request-loyalty-tier-reassignment",
  async (input: ReassignTiersInput | undefined, { container }) => {
    const now = new Date()
    const changes = input?.spend_counted ? { spend_counted_at: now } : {}
    const before = await tiersOf(container).settings.change(changes, now)
    return new StepResponse(undefined, { was_counted: before.spend_counted_at !== null })
  },
  async (before, { container }) => {
    if (before && !before.was_counted) {
      await tiersOf(container).settings.change({ spend_counted_at: null }, new Date())
    }
  }
)
