import type { AdditionalData } from "@medusajs/framework/types"
import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { RewardChanges } from "../../../operations/rewards/schemas"
import type { ListingId } from "../../listings/steps/create-listing-steps"
import { updateRewardStep } from "../steps/manage-rewards"

export type UpdateRewardInput = ListingId & { reward: RewardChanges } & AdditionalData

/** Changes a reward. Vouchers that are already issued stay as they are. */
export const updateRewardWorkflow = createWorkflow(
  "update-loyalty-reward",
  (input: UpdateRewardInput) => {
    const { id, actor_id, additional_data } = input
    const validate = createHook("validate", { input })
    const reward = updateRewardStep({ id, fields: input.reward, actor_id })
    const rewardUpdated = createHook("rewardUpdated", { reward, additional_data })
    return new WorkflowResponse(reward, { hooks: [validate, rewardUpdated] })
  }
)
