import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { NewReward } from "../../../operations/rewards/schemas"
import { createRewardStep } from "../steps/manage-rewards"

export interface CreateRewardInput {
  reward: NewReward
  actor_id?: string | null
}

export const createRewardWorkflow = createWorkflow(
  "create-loyalty-reward",
  ({ reward, actor_id }: CreateRewardInput) =>
    new WorkflowResponse(createRewardStep({ fields: reward, actor_id }))
)
