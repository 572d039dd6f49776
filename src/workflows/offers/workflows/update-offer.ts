import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { OfferChanges } from "../../../operations/offers/schemas"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { updateOfferStep } from "../steps/manage-offers"

export type UpdateOfferInput = ListingId & { offer: OfferChanges }

/** Changes an offer. Orders that are already placed keep it as it was. */
export const updateOfferWorkflow = createWorkflow(
  "update-loyalty-offer",
  ({ id, offer, actor_id }: UpdateOfferInput) =>
    new WorkflowResponse(updateOfferStep({ id, fields: offer, actor_id }))
)
