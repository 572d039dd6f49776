import type { MedusaContainer } from "@medusajs/framework/types"
import type { Offer } from "../../core/offers/types"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { invalid } from "../../utils/errors"

/** Refuses an offer that names an unknown reward or tier. A what-if brings its own `ladder`. */
export async function checkReferences(
  container: MedusaContainer,
  { trigger, award }: Partial<Pick<Offer, "trigger" | "award">>,
  { path = "", ladder }: { path?: string; ladder?: readonly { id: string }[] } = {}
): Promise<void> {
  const rewardIds = {
    award: award?.reward_id,
    "trigger.friend_award": trigger?.type === "referral" && trigger.friend_award?.reward_id,
  }
  for (const [field, id] of Object.entries(rewardIds)) {
    if (id && (await loyaltyOf(container).rewards.all({ id: [id] }, null)).length === 0) {
      throw invalid(`${path}${field}.reward_id: There is no reward ${id}`)
    }
  }
  if (trigger?.type === "tier_reached") {
    const tiers = ladder ?? (await tiersOf(container).snapshot()).ladder
    if (!tiers.some(({ id }) => id === trigger.tier_id)) {
      throw invalid(`${path}trigger.tier_id: There is no tier ${trigger.tier_id}`)
    }
  }
}
