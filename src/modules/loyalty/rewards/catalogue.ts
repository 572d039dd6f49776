import { rewardNotFound } from "../../../core/rewards/availability"
import type { Reward } from "../../../core/rewards/types"
import { refused } from "../../../utils/errors"
import { type Db, sql } from "../../../utils/sql"
import { type Listed, type ListingKind, Listings } from "../shared/listings"

export const REWARDS: ListingKind = {
  name: "Reward",
  table: "loyalty_reward",
  prefix: "lrew",
  // A checkout checks the limit, so its order decides the period, however late that is recorded.
  uses: sql`
    select reward_id as listing_id, customer_id, 1 as times, created_at, coalesce((
      select occurred_at from loyalty_purchase where id = purchase_id and order_id is not null
    ), created_at) as at
    from loyalty_redemption where canceled_at is null`,
}

export function rewardsIn(db: Db): Listings<Reward> {
  return new Listings(db, REWARDS)
}

/** Locks and reads a reward, so that no other transaction can use up its limits. */
export async function lockReward(
  db: Db,
  id: string,
  customerId: string,
  now: Date
): Promise<Listed<Reward>> {
  const listed = await rewardsIn(db).lock(id, customerId, now)
  if (!listed) {
    throw refused(rewardNotFound(id))
  }
  return listed
}
