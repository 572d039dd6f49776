import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { findClaim, payClaims } from "../../../operations/guests/claims"
import { id, parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export interface ClaimPointsInput {
  customer_id: string
}

// It has no compensation: the points are the customer's, whatever else fails.
export const claimPointsStep = createEventStep(
  "claim-loyalty-points",
  async ({ customer_id }: ClaimPointsInput, { container }) => {
    const claim = await findClaim(container, parseInput(id, customer_id))
    const customer_ids = await payClaims(container, claim ? [claim] : [])
    return new StepResponse({ customer_ids, claimed: customer_ids.length > 0 })
  }
)
