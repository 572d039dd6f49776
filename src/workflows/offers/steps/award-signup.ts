import { createStep } from "@medusajs/framework/workflows-sdk"
import { awardSignup } from "../../../operations/offers/occasions"

export interface AwardSignupInput {
  customer_id: string
}

export const awardSignupStep = createStep(
  "award-loyalty-signup",
  async ({ customer_id }: AwardSignupInput, { container }) => {
    await awardSignup(container, customer_id)
  }
)
