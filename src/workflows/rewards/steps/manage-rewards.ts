import { Modules } from "@medusajs/framework/utils"
import type { Reward } from "../../../core/rewards/types"
import { loyaltyOf } from "../../../medusa/services"
import { LISTING_DEFAULTS } from "../../../operations/listings/schemas"
import { newReward, rewardChanges } from "../../../operations/rewards/schemas"
import { invalid } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import { listingSteps } from "../../listings/steps/create-listing-steps"

const steps = listingSteps<Reward>({
  kind: "reward",
  store: (container) => loyaltyOf(container).rewards,
  defaults: {
    ...LISTING_DEFAULTS,
    limits: { ...LISTING_DEFAULTS.limits, per_order: null },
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
