import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { awardBirthday, awardSignup } from "../../../operations/offers/occasions"
import { awardTiers } from "../../../operations/offers/tier-awards"
import { createEventStep } from "../../events/steps/create-event-step"

/** Gives what had only waited for a customer's activation or for their birthday to be known. */
export const catchUpAwardsStep = createEventStep(
  "catch-up-loyalty-awards",
  async ({ customer_id }: { customer_id: string }, { container }) => {
    for (const award of [awardSignup, awardBirthday, awardTiers]) {
      await award(container, customer_id)
    }
    return new StepResponse(undefined)
  }
)
