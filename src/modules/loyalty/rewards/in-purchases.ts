// What happens to rewards in a checkout and when its order is placed. The caller holds the
// customer's account lock, which guards their vouchers too.
import { timesLeft } from "../../../core/listing"
import type { RewardUse } from "../../../core/pricing/types"
import { unavailable } from "../../../core/rewards/availability"
import { checkUsable } from "../../../core/rewards/vouchers"
import { type Slice, takePoints } from "../../../core/slices"
import { enforce, refused } from "../../../utils/errors"
import { type Db, sql } from "../../../utils/sql"
import type { Cause } from "../ledger/entries"
import type { Ledger, Policy } from "../ledger/ledger"
import { counting } from "../shared/listing-counts"
import { lockReward } from "./catalogue"
import { announceUse, causeOf, insertRedemption, issueVouchers, redemptionId } from "./issuing"
import { voucherRows } from "./voucher-rows"

/** Refuses an unusable voucher or a reached limit. The locks keep both checks true until commit. */
export async function checkRewards(
  db: Db,
  ledger: Ledger,
  uses: readonly RewardUse[]
): Promise<void> {
  const { customerId, now } = ledger
  const ids = voucherIdsIn(uses)
  const vouchers = ids.length ? await voucherRows(db, sql`voucher.id = any(${ids})`) : []
  // A merge may have moved a voucher since the order was priced.
  const moved = vouchers.find((voucher) => voucher.customer_id !== customerId)
  if (moved) {
    throw refused(unavailable(moved.reward, "is now in another account"))
  }
  enforce(...vouchers.map((voucher) => checkUsable(voucher, now)))
  const bought = boughtIn(uses)
  for (const { reward } of bought) {
    const listed = await lockReward(db, reward.id, customerId, now)
    const wanted = bought.filter((use) => use.reward.id === reward.id).length
    if (wanted > timesLeft(listed.item, listed.usage)) {
      throw refused(unavailable(reward, "has reached its limit"))
    }
  }
}

/** Reserves vouchers, and a place in each bought reward's limits, for a checkout. */
export async function holdRewards(
  db: Db,
  ledger: Ledger,
  holdId: string,
  uses: readonly RewardUse[]
): Promise<void> {
  await checkRewards(db, ledger, uses)
  await db.run(sql`
    update loyalty_voucher set hold_id = ${holdId} where id = any(${voucherIdsIn(uses)})`)
  for (const { reward } of boughtIn(uses)) {
    const place = { id: redemptionId(), customer_id: ledger.customerId, reward, hold_id: holdId }
    await insertRedemption(
      db,
      { ...place, source: "redemption", point_cost: 0, slices: [] },
      ledger.now
    )
  }
}

export async function releaseRewards(db: Db, holdId: string): Promise<void> {
  const places = await db.rows<{ reward_id: string }>(sql`
    with vouchers as (update loyalty_voucher set hold_id = null where hold_id = ${holdId})
    delete from loyalty_redemption where hold_id = ${holdId} returning reward_id`)
  for (const { reward_id } of places) {
    await db.run(counting(reward_id, -1))
  }
}

export interface Occasion extends Omit<Cause, "type"> {
  purchase_id: string
}

/**
 * Uses an order's rewards. The order is already placed, so nothing is refused. Their cost comes out
 * of the held points, or is taken anew if the hold was released. Returns the held points left.
 */
export async function useRewards(
  db: Db,
  ledger: Ledger,
  uses: readonly RewardUse[],
  { held, policy, occasion }: { held: Slice[]; policy: Policy; occasion: Occasion }
): Promise<Slice[]> {
  const { customerId: customer_id, now } = ledger
  const { purchase_id } = occasion
  for (const { voucher_id, reward } of uses) {
    const used = await db.run(sql`
      update loyalty_voucher set used_at = ${now}, purchase_id = ${purchase_id}
      where id = ${voucher_id} and used_at is null and canceled_at is null`)
    if (voucher_id && used) {
      await announceUse(db, { voucher_id, customer_id, reward_id: reward.id, purchase_id })
    }
  }

  let left = held
  const unserved = uses.filter((use) => !use.voucher_id).map((use) => use.reward.id)
  for (const { reward, point_cost } of boughtIn(uses)) {
    const id = redemptionId()
    const cause = { ...occasion, ...causeOf("redeem", id) }
    const share = takePoints(left, point_cost)
    left = share.left
    let slices = share.taken
    if (slices.length > 0) {
      await ledger.post(slices, cause)
    } else if (point_cost > 0) {
      slices = await ledger.collect(point_cost, cause, policy)
    }

    let served = 0
    for (; served < reward.voucher_count && unserved.includes(reward.id); served++) {
      unserved.splice(unserved.indexOf(reward.id), 1)
    }
    const redemption = { id, customer_id, reward, point_cost, slices, purchase_id }
    const issue = { count: reward.voucher_count, used_by: { purchase_id, count: served } }
    await issueVouchers(db, { ...redemption, source: "redemption" }, issue, now)
  }
  return left
}

function voucherIdsIn(uses: readonly RewardUse[]): string[] {
  return uses.flatMap((use) => use.voucher_id ?? [])
}

/** The uses that pay points, sorted by reward id, which is the order for taking locks. */
function boughtIn(uses: readonly RewardUse[]): RewardUse[] {
  return uses.filter((use) => use.buys).sort((a, b) => (a.reward.id < b.reward.id ? -1 : 1))
}
