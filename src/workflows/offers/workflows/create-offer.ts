import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { NewOffer } from "../../../operations/offers/schemas"
import { createOfferStep } from "../steps/manage-offers"

export interface CreateOfferInput {
  offer: NewOffer
  actor_id?: string | null
}

export const createOfferWorkflow = createWorkflow(
  "create-loyalty-offer",
  ({ offer, actor_id }: CreateOfferInput) =>
    new WorkflowResponse(createOfferStep({ fields: offer, actor_id }))
)
