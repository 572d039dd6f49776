// The caller holds the locks of the customer's account, the offer and its reward, in that order.
import { availabilityOf, timesLeft } from "../../../core/listing"
import type { Backing } from "../../../core/offers/backing"
import type { Program } from "../../../core/program"
import { termsOfReward } from "../../../core/rewards/types"
import { type Db, sql } from "../../../utils/sql"
import type { Cause } from "../ledger/entries"
import type { Ledger, Policy } from "../ledger/ledger"
import { rewardsIn } from "../rewards/catalogue"
import { cancelRedemption, issueVouchers, redemptionId } from "../rewards/issuing"
import { type AwardRow, saveAward } from "./award-rows"
import { offersIn } from "./catalogue"

export interface Giving {
  db: Db
  ledger: Ledger
  policy: Policy
  cause: Pick<Cause, "order_id" | "purchase_id" | "actor_id" | "occurred_at">
  /** The purchase behind the award. Without one, its points expire as today's program says. */
  purchase?: {
    terms: Pick<Program, "expiry" | "time_zone">
    occurred_at: Date
    currency_code: string
  }
}

/**
 * Sets how many times an award is given, and writes the difference. Without `backing` the award
 * depends on no order, and is given at once.
 */
export function setAward(
  giving: Giving,
  row: AwardRow,
  wanted: number,
  backing?: Backing
): Promise<void> {
  const { now } = giving.ledger
  // What was earned and paid for does not wait for goods that were added to its order since.
  const isSettled = wanted <= row.times && !row.unpaid
  return changing(giving, row, wanted, async () => {
    const { release_at, paid } = backing ?? { release_at: now, paid: true }
    const earlier = isSettled && row.release_at
    row.release_at = earlier && (!release_at || earlier < release_at) ? earlier : release_at
    row.unpaid = row.times > 0 && !paid && !isSettled
    const isReleased = row.release_at !== null && row.release_at <= now
    if (row.given < row.times && (isReleased || row.used_by)) {
      await give(giving, row, row.times - row.given)
    }
  })
}

/** Lowers an award's `times`, pending ones first, and releases nothing. */
export function reduceAward(giving: Giving, row: AwardRow, by: number): Promise<void> {
  return changing(giving, row, row.times - row.owed - by)
}

/** Takes back what is beyond `wanted`, saves the award, and moves its offer's count with it. */
async function changing(
  giving: Giving,
  row: AwardRow,
  wanted: number,
  release?: () => Promise<void>
): Promise<void> {
  const before = row.times
  if (wanted === 0 && before === 0) {
    return
  }
  if (wanted < row.given) {
    await takeBack(giving, row, row.given - wanted)
  }
  row.times = Math.max(wanted, row.given)
  row.owed = row.times - wanted
  row.unpaid &&= row.times > 0
  await release?.()
  await saveAward(giving.db, row, row.counted ? row.times - before : 0)
}

async function give(giving: Giving, row: AwardRow, times: number): Promise<void> {
  const { ledger, policy, purchase } = giving
  const { points, reward_id } = row.award
  if (reward_id) {
    return giveVouchers(giving, row, reward_id)
  }
  if (points) {
    const returning = Math.min(points * times, row.reversed_points)
    const lifetime = ledger.lifetimeFor(
      purchase?.terms ?? policy,
      purchase?.occurred_at ?? ledger.now
    )
    await ledger.credit(points * times, causeOf("earn", giving, row), lifetime, returning)
    row.reversed_points -= returning
  }
  row.given += times
}

/** Issues an award's vouchers. Any that the reward's own limits or dates forbid are dropped. */
async function giveVouchers(giving: Giving, row: AwardRow, rewardId: string): Promise<void> {
  const { db, ledger, purchase } = giving
  const listed = await rewardsIn(db).lock(rewardId, row.customer_id, ledger.now)
  const isVisible =
    listed &&
    availabilityOf(listed.item, listed.usage, null, ledger.now).visible_status === "visible"
  const left = isVisible ? Math.max(timesLeft(listed.item, listed.usage), 0) : 0
  row.times = Math.min(row.times, row.given + left)

  // A gift card is cash, so it waits for the money of every order behind it.
  if (!listed || (listed.item.benefit.type === "gift_card" && row.unpaid)) {
    row.release_at = null
    return
  }
  const reward = termsOfReward(listed.item)
  const currency = { code: purchase?.currency_code, required: false }
  for (; row.given < row.times; row.given++) {
    const id = redemptionId()
    const redemption = { id, customer_id: row.customer_id, reward, point_cost: 0, slices: [] }
    await issueVouchers(db, { ...redemption, source: "offer" }, { count: 1, currency }, ledger.now)
    row.redemption_ids.push(id)
  }
}

/** A voucher or a multiplier that has been used stays given. */
async function takeBack(giving: Giving, row: AwardRow, times: number): Promise<void> {
  const { db, ledger, policy, cause } = giving
  const { points, reward_id } = row.award
  if (points) {
    await ledger.reverse(points * times, causeOf("reverse", giving, row), policy)
    row.reversed_points += points * times
    row.given -= times
  } else if (reward_id) {
    const unused = await db.rows<{ redemption_id: string }>(sql`
      select redemption_id from loyalty_voucher
      where redemption_id = any(${row.redemption_ids}) and used_at is null and hold_id is null
      order by id desc limit ${times}`)
    for (const { redemption_id } of unused) {
      await cancelRedemption(db, ledger, redemption_id, { ...cause, policy, extend: false })
      row.redemption_ids = row.redemption_ids.filter((id) => id !== redemption_id)
      row.given--
    }
  } else if (!row.used_by) {
    row.given -= times
  }
}

function causeOf(type: "earn" | "reverse", { cause }: Giving, row: AwardRow): Cause {
  return { ...cause, type, reference: "offer", reference_id: row.offer_id, lot_owner_id: row.id }
}

/** Locks the limits of offers and then of rewards. With `alone`, all take turns on the offers. */
export async function lockListings(
  db: Db,
  offerIds: string[],
  rewardIds: string[],
  { alone = false } = {}
): Promise<void> {
  await offersIn(db).lockLimits(offerIds, { alone })
  await rewardsIn(db).lockLimits(rewardIds)
}
