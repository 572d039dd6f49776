import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { RewardChanges } from "../../../operations/rewards/schemas"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { updateRewardStep } from "../steps/manage-rewards"

export type UpdateRewardInput = ListingId & { reward: RewardChanges }

/** Changes a reward. Vouchers that are already issued stay as they are. */
export const updateRewardWorkflow = createWorkflow(
  "update-loyalty-reward",
  ({ id, reward, actor_id }: UpdateRewardInput) =>
    new WorkflowResponse(updateRewardStep({ id, fields: reward, actor_id }))
)
