import type { AdditionalData } from "@medusajs/framework/types"
import { createHook, createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { NewReward } from "../../../operations/rewards/schemas"
import { createRewardStep } from "../steps/manage-rewards"

export interface CreateRewardInput extends AdditionalData {
  reward: NewReward
  actor_id?: string | null
}

export const createRewardWorkflow = createWorkflow(
  "create-loyalty-reward",
  (input: CreateRewardInput) => {
    const { actor_id, additional_data } = input
    const validate = createHook("validate", { input })
    const reward = createRewardStep({ fields: input.reward, actor_id })
    const rewardCreated = createHook("rewardCreated", { reward, additional_data })
    return new WorkflowResponse(reward, { hooks: [validate, rewardCreated] })
  }
)
