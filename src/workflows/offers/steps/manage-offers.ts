import type { MedusaContainer } from "@medusajs/framework/types"
import type { Offer } from "../../../core/offers/types"
import { loyaltyOf, tiersOf } from "../../../medusa/services"
import { LISTING_DEFAULTS } from "../../../operations/listings/schemas"
import { newOffer, offerChanges } from "../../../operations/offers/schemas"
import { invalid } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import { listingSteps } from "../../listings/steps/create-listing-steps"

const steps = listingSteps<Offer>({
  kind: "offer",
  store: (container) => loyaltyOf(container).offers,
  defaults: { ...LISTING_DEFAULTS, holdout_share: 0 },
  parse: async (container, fields, isNew) => {
    const changes = parseInput(isNew ? newOffer : offerChanges, fields)
    await checkReferences(container, changes)
    return changes
  },
})

async function checkReferences(
  container: MedusaContainer,
  { trigger, award }: Partial<Pick<Offer, "trigger" | "award">>
): Promise<void> {
  const rewardIds = {
    award: award?.reward_id,
    "trigger.friend_award": trigger?.type === "referral" && trigger.friend_award?.reward_id,
  }
  for (const [field, id] of Object.entries(rewardIds)) {
    if (id && (await loyaltyOf(container).rewards.all({ id: [id] }, null)).length === 0) {
      throw invalid(`${field}.reward_id: There is no reward ${id}`)
    }
  }
  if (trigger?.type === "tier_reached") {
    const { ladder } = await tiersOf(container).snapshot()
    if (!ladder.some(({ id }) => id === trigger.tier_id)) {
      throw invalid(`trigger.tier_id: There is no tier ${trigger.tier_id}`)
    }
  }
}

export const createOfferStep = steps.create

export const updateOfferStep = steps.update

export const deleteOfferStep = steps.remove

export const activateOfferStep = steps.activate
