import { createStep } from "@medusajs/framework/workflows-sdk"
import { awardTiers } from "../../../operations/offers/tier-awards"

export interface AwardTiersInput {
  customer_id: string
}

export const awardTiersStep = createStep(
  "award-loyalty-tiers",
  async ({ customer_id }: AwardTiersInput, { container }) => {
    await awardTiers(container, customer_id)
  }
)
