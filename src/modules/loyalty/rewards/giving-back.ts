// What comes back of an order's rewards. The caller holds the lock of their owner's account.
import { DAY_MS } from "../../../core/calendar"
import type { Decimal } from "../../../core/decimal"
import { RESTORED_MIN_DAYS } from "../../../core/expiry"
import { pointsBackFor } from "../../../core/orders/reward-places"
import type { RewardUse } from "../../../core/pricing/types"
import { type Slice, takePoints } from "../../../core/slices"
import { type Db, json, type Sql, sql } from "../../../utils/sql"
import type { Ledger, Policy } from "../ledger/ledger"
import type { Occasion } from "./in-purchases"
import { cancelRedemption, causeOf } from "./issuing"

interface GivingBack {
  db: Db
  ledger: Ledger
  policy: Policy
  occasion: Occasion
}

interface Bought {
  id: string
  point_cost: number
  restored_points: number
  slices: Slice[]
  canceled: boolean
}

/**
 * Gives back each reward whose discount is wholly undone, and for the others the undone share of
 * their cost. Nothing that has come back is taken again. Returns the uses, with `back` updated.
 */
export async function giveBackRewards(
  context: GivingBack,
  uses: readonly RewardUse[],
  shareOf: (index: number) => Decimal
): Promise<RewardUse[]> {
  const noted = [...uses]
  for (const [index, use] of uses.entries()) {
    const { back = { points: 0, whole: false } } = use
    const whole = shareOf(index) === 0n
    const points = pointsBackFor(use, shareOf(index))
    if (back.whole || !(whole || points > back.points)) {
      continue
    }
    if (use.voucher_id) {
      await freeVoucher(context, sql`id = ${use.voucher_id}`)
    } else {
      const bought = await redemptionFor(context, uses, index)
      if (bought && !bought.canceled) {
        await (whole ? returnBought(context, bought) : restoreCost(context, bought, points))
      }
    }
    noted[index] = { ...use, back: { points, whole } }
  }
  return noted
}

/** The redemption that paid for a reward's use. A redemption covers one use for each voucher. */
function redemptionFor(
  { db, occasion }: GivingBack,
  uses: readonly RewardUse[],
  index: number
): Promise<Bought | undefined> {
  const { reward } = uses[index]
  const earlier = uses.slice(0, index).filter((it) => !it.voucher_id && it.reward.id === reward.id)
  return db.row(sql`
    select id, point_cost, restored_points, slices, canceled_at is not null as canceled
    from loyalty_redemption redemption
    where purchase_id = ${occasion.purchase_id} and reward_id = ${reward.id}
    order by id offset ${Math.floor(earlier.length / reward.voucher_count)} limit 1`)
}

/** Frees one of the vouchers that the order used, with time to use it. */
async function freeVoucher({ db, ledger, occasion }: GivingBack, which: Sql): Promise<boolean> {
  const earliest = new Date(ledger.now.getTime() + RESTORED_MIN_DAYS * DAY_MS)
  const freed = await db.run(sql`
    update loyalty_voucher set used_at = null, purchase_id = null, reserved_until = null,
      expires_at = case when expires_at < ${earliest} then ${earliest} else expires_at end
    where id = (
      select id from loyalty_voucher where purchase_id = ${occasion.purchase_id} and ${which} limit 1
    )`)
  return freed > 0
}

/** A reward bought with the order gives its points back, unless another of its vouchers is used. */
async function returnBought(context: GivingBack, { id }: Bought): Promise<void> {
  const { db, ledger, policy, occasion } = context
  if (!(await freeVoucher(context, sql`redemption_id = ${id}`))) {
    return
  }
  const inUse = await db.row(sql`
    select id from loyalty_voucher
    where redemption_id = ${id} and (used_at is not null or hold_id is not null) limit 1`)
  if (!inUse) {
    await cancelRedemption(db, ledger, id, { ...occasion, policy, extend: true })
  }
}

async function restoreCost(
  { db, ledger, policy, occasion }: GivingBack,
  { id, point_cost, restored_points, slices }: Bought,
  points: number
): Promise<void> {
  if (points <= restored_points) {
    return
  }
  const { taken: kept, left: returned } = takePoints(slices, point_cost - points)
  await db.run(sql`
    update loyalty_redemption set restored_points = ${points}, slices = ${json(kept)}
    where id = ${id}`)
  const cause = {
    ...occasion,
    ...causeOf("restore", id),
    idempotency_key: `${id}:restore:${points}`,
  }
  await ledger.restore(returned, cause, policy, { extend: true })
}
