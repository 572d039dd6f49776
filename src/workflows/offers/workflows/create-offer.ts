import type { AdditionalData } from "@medusajs/framework/types"
import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { NewOffer } from "../../../operations/offers/schemas"
import { createOfferStep } from "../steps/manage-offers"

export interface CreateOfferInput extends AdditionalData {
  offer: NewOffer
  actor_id?: string | null
}

export const createOfferWorkflow = createWorkflow(
  "create-loyalty-offer",
  (input: CreateOfferInput) => {
    const { actor_id, additional_data } = input
    const validate = createHook("validate", { input })
    const offer = createOfferStep({ fields: input.offer, actor_id })
    const offerCreated = createHook("offerCreated", { offer, additional_data })
    return new WorkflowResponse(offer, { hooks: [validate, offerCreated] })
  }
)
