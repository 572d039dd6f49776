import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { awardBirthday, awardSignup } from "../../../operations/offers/occasions"
import { awardTiers } from "../../../operations/offers/tier-awards"
import { createEventStep } from "../../events/steps/create-event-step"

/**
 * Gives the awards that were waiting only for an offer's activation, or for a birthday to be set.
 */
export const catchUpAwardsStep = createEventStep(
  "catch-up-loyalty-awards",
  async ({ customer_id }: { customer_id: string }, { container }) => {
    for (const award of [awardSignup, awardBirthday, awardTiers]) {
      await award(container, customer_id)
    }
    return new StepResponse(undefined)
  }
)
