import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { deleteOfferStep } from "../steps/manage-offers"

/** Deletes an offer. Its awards stay, and are still taken back with their orders. */
export const deleteOfferWorkflow = createWorkflow("delete-loyalty-offer", (input: ListingId) => {
  deleteOfferStep(input)
})
