import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import {
  applyPointsWorkflow,
  applyRedemptionWorkflow,
  redeemRewardWorkflow,
} from "medusa-plugin-loyalty/workflows"

async function refuseIfUnderReview(customerId: string, container: MedusaContainer): Promise<void> {
  const customer = await container.resolve("customer").retrieveCustomer(customerId)
  if (customer.metadata?.under_review) {
    const message = "You can redeem again once we have reviewed your account."
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, message, "under_review")
  }
}

redeemRewardWorkflow.hooks.validate(({ input }, { container }) =>
  refuseIfUnderReview(input.customer_id, container)
)

for (const { hooks } of [applyPointsWorkflow, applyRedemptionWorkflow]) {
  hooks.validate(async ({ input, preview }, { container }) => {
    // Taking points off a cart stays possible.
    if (preview.redeem.some((entry) => entry.amount > 0)) {
      await refuseIfUnderReview(input.customer_id, container)
    }
  })
}
