import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { ReturnRequest } from "../../../modules/loyalty/rewards/redemptions"
import { createEventStep } from "../../events/steps/create-event-step"

export type ReturnRedemptionInput = ReturnRequest

export const returnRedemptionStep = createEventStep(
  "return-loyalty-redemption",
  async (input: ReturnRedemptionInput, { container }) =>
    new StepResponse(await loyaltyOf(container).redemptions.cancel(input, new Date()))
)
