import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { createEventStep } from "../shared/event-step"
import { awardBirthday, awardSignup } from "./occasions"
import { awardTiers } from "./tier-awards"

/** Gives what had only waited for a customer's activation or for their birthday to be known. */
export const catchUpStep = createEventStep(
  "catch-up-loyalty-awards",
  async ({ customer_id }: { customer_id: string }, { container }) => {
    for (const award of [awardSignup, awardBirthday, awardTiers]) {
      await award(container, customer_id)
    }
    return new StepResponse(undefined)
  }
)
