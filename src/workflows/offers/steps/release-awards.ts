import { createStep } from "@medusajs/framework/workflows-sdk"
import { releaseAwards } from "../../../operations/offers/release-awards"

// It has no compensation: it only ever moves awards towards the orders as they stand.
export const releaseAwardsStep = createStep(
  "release-loyalty-awards",
  async ({ customer_ids }: { customer_ids: string[] }, { container }) => {
    await releaseAwards(container, customer_ids)
  }
)
