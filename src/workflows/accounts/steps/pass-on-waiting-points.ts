import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { passOnWaiting } from "../../../operations/guests/claims"
import { createEventStep } from "../../events/steps/create-event-step"

/** Gives a waiting account's points to the customer who has proven its address, if there is one. */
export const passOnWaitingPointsStep = createEventStep(
  "pass-on-loyalty-waiting-points",
  async ({ id }: { id: string }, { container }) => {
    const customer_ids = await passOnWaiting(container, [id])
    const waiting = await loyaltyOf(container).waitingPoints.retrieve(id, new Date())
    return new StepResponse({ waiting, customer_ids, claimed_by: customer_ids.at(0) ?? null })
  }
)
