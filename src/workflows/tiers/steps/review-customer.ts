import { createStep } from "@medusajs/framework/workflows-sdk"
import { tryTierEffects } from "../../../operations/tiers/apply-effects"
import { reviewCustomers } from "../../../operations/tiers/review"

export interface ReviewCustomerInput {
  customer_id: string
}

export const reviewCustomerStep = createStep(
  "review-loyalty-customer",
  async ({ customer_id }: ReviewCustomerInput, { container }) => {
    const reviews = await reviewCustomers(container, [customer_id], { cause: "joined" })
    if (reviews.length > 0) {
      await tryTierEffects(container, [customer_id])
    }
  }
)
