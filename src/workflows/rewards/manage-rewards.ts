import { Modules } from "@medusajs/framework/utils"
import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { Reward } from "../../core/rewards/types"
import { loyaltyOf } from "../../medusa/services"
import { invalid } from "../../utils/errors"
import { parseInput } from "../../utils/input"
import { LISTING_DEFAULTS } from "../listings/schemas"
import { type Activation, type ListingId, listingSteps } from "../listings/steps"
import { newReward, type NewReward, rewardChanges, type RewardChanges } from "./schemas"

export interface CreateRewardInput {
  reward: NewReward
  actor_id?: string | null
}

export type UpdateRewardInput = ListingId & { reward: RewardChanges }

const steps = listingSteps<Reward>({
  kind: "reward",
  store: (container) => loyaltyOf(container).rewards,
  defaults: {
    ...LISTING_DEFAULTS,
    point_cost: null,
    voucher_count: 1,
    voucher_valid_days: null,
    activation_minutes: null,
  },
  parse: async (container, fields, isNew) => {
    const changes = parseInput(isNew ? newReward : rewardChanges, fields)
    const id = changes.benefit?.type === "product" ? changes.benefit.variant_id : null
    if (id && !(await container.resolve(Modules.PRODUCT).listProductVariants({ id })).length) {
      throw invalid(`benefit.variant_id: There is no variant ${id}`)
    }
    return changes
  },
})

export const createRewardStep = steps.create

export const updateRewardStep = steps.update

export const deleteRewardStep = steps.remove

export const activateRewardStep = steps.activate

export const createRewardWorkflow = createWorkflow(
  "create-loyalty-reward",
  ({ reward, actor_id }: CreateRewardInput) =>
    new WorkflowResponse(createRewardStep({ fields: reward, actor_id }))
)

/** Vouchers that are already issued stay as they are. */
export const updateRewardWorkflow = createWorkflow(
  "update-loyalty-reward",
  ({ id, reward, actor_id }: UpdateRewardInput) =>
    new WorkflowResponse(updateRewardStep({ id, fields: reward, actor_id }))
)

/** Vouchers that are already issued still work. */
export const deleteRewardWorkflow = createWorkflow("delete-loyalty-reward", (input: ListingId) => {
  deleteRewardStep(input)
})

export const activateRewardWorkflow = createWorkflow(
  "activate-loyalty-reward",
  (input: Activation) => {
    activateRewardStep(input)
  }
)
