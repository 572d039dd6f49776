import type { AdditionalData } from "@medusajs/framework/types"
import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { OfferChanges } from "../../../operations/offers/schemas"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { updateOfferStep } from "../steps/manage-offers"

export type UpdateOfferInput = ListingId & { offer: OfferChanges } & AdditionalData

/** Changes an offer. Orders that are already placed keep it as it was. */
export const updateOfferWorkflow = createWorkflow(
  "update-loyalty-offer",
  (input: UpdateOfferInput) => {
    const { id, actor_id, additional_data } = input
    const validate = createHook("validate", { input })
    const offer = updateOfferStep({ id, fields: input.offer, actor_id })
    const offerUpdated = createHook("offerUpdated", { offer, additional_data })
    return new WorkflowResponse(offer, { hooks: [validate, offerUpdated] })
  }
)
