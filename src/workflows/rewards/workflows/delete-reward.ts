import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { deleteRewardStep } from "../steps/manage-rewards"

/** Deletes a reward. Vouchers that are already issued still work. */
export const deleteRewardWorkflow = createWorkflow("delete-loyalty-reward", (input: ListingId) => {
  deleteRewardStep(input)
})
