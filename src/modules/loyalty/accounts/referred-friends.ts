import { firstOrderKey } from "../../../core/offers/offer-terms"
import { type Db, type Page, type Paging, sql } from "../../../utils/sql"

/** Someone who used a customer's referral code. */
export interface ReferredFriend {
  customer_id: string
  has_ordered: boolean
  /** What the referrer has for this friend's first order. */
  points: number
  pending_points: number
}

/** The friends who registered last come first. */
export function referredFriends(
  db: Db,
  referrerId: string,
  paging: Paging
): Promise<Page<ReferredFriend>> {
  const columns = sql`
    customer_id, points, pending_points, exists (
      select from loyalty_purchase where customer_id = friend.customer_id and bought
    ) as has_ordered`
  const source = sql`
    loyalty_profile friend, lateral (
      select coalesce(sum(points), 0)::bigint as points,
        coalesce(sum(pending_points), 0)::bigint as pending_points
      from loyalty_award
      where customer_id = ${referrerId} and key = ${firstOrderKey("")}::text || friend.customer_id
    ) awarded
    where referrer_id = ${referrerId}`
  return db.page({ columns, source, tieBreak: "customer_id" }, paging)
}
