import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { deleteOfferStep } from "../steps/manage-offers"

/** What it has awarded stays, and is still taken back with its order. */
export const deleteOfferWorkflow = createWorkflow("delete-loyalty-offer", (input: ListingId) => {
  deleteOfferStep(input)
})
