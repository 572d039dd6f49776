import { rewardNotFound } from "../../../core/rewards/availability"
import type { Reward } from "../../../core/rewards/types"
import { refused } from "../../../utils/errors"
import { type Db, sql } from "../../../utils/sql"
import { type Listed, type ListingKind, Listings } from "../shared/listings"

const REWARDS: ListingKind = {
  name: "Reward",
  table: "loyalty_reward",
  prefix: "lrew",
  ownCount: (customerId) => sql`(
    select count(*) from loyalty_redemption
    where reward_id = listing.id and customer_id = ${customerId} and canceled_at is null
  )`,
}

export function rewardsIn(db: Db): Listings<Reward> {
  return new Listings(db, REWARDS)
}

/** Locks and reads a reward, so that no other transaction can use up its limits. */
export async function lockReward(db: Db, id: string, customerId: string): Promise<Listed<Reward>> {
  const listed = await rewardsIn(db).lock(id, customerId)
  if (!listed) {
    throw refused(rewardNotFound(id))
  }
  return listed
}
