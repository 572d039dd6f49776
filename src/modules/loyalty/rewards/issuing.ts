import { randomBytes } from "node:crypto"
import { generateEntityId } from "@medusajs/framework/utils"
import { DAY_MS } from "../../../core/calendar"
import { notInCurrency } from "../../../core/rewards/conditions"
import type { RewardTerms } from "../../../core/rewards/types"
import { CODE_BYTES, codeFrom } from "../../../core/rewards/vouchers"
import type { Slice } from "../../../core/slices"
import { refused } from "../../../utils/errors"
import { columnsAndValues, type Db, json, sql } from "../../../utils/sql"
import type { VoucherSource } from "../../../wire/rewards"
import type { Cause } from "../ledger/entries"
import type { Ledger, Policy } from "../ledger/ledger"
import { LoyaltyEvents } from "../shared/events"
import { counting } from "../shared/listing-counts"
import { queueing } from "../shared/outbox"
import type { GiftCard } from "./voucher-rows"

/**
 * A record that a customer bought, was granted or was awarded a reward. It counts towards the
 * reward's limits until it is cancelled. The API lists only the bought ones as redemptions.
 */
export interface RedemptionRow {
  id: string
  customer_id: string
  reward: RewardTerms
  source: VoucherSource
  point_cost: number
  slices: Slice[]
  /** Set while the row only reserves a place in the limits for a checkout, and has no vouchers. */
  hold_id?: string | null
  purchase_id?: string | null
  external_id?: string | null
  actor_id?: string | null
}

export function redemptionId(): string {
  return generateEntityId(undefined, "lred")
}

/** What is written on the entries of a redemption. */
export function causeOf(type: "redeem" | "restore", id: string): Cause {
  return { type, reference: "redemption", reference_id: id, idempotency_key: `${id}:${type}` }
}

// The functions below expect the caller to hold the customer's account lock, and check no rules.

export async function insertRedemption(
  db: Db,
  redemption: RedemptionRow,
  now: Date
): Promise<void> {
  const { reward, slices } = redemption
  const row = { ...redemption, reward_id: reward.id, reward: json(reward), slices: json(slices) }
  const values = columnsAndValues({ ...row, created_at: now })
  await db.run(counting(reward.id, 1, sql`insert into loyalty_redemption ${values}`))
}

export interface Issue {
  count: number
  /** How many of the new vouchers a purchase uses at once. */
  used_by?: { purchase_id: string; count: number }
  /** For a gift card: the currency asked for, or else the one to prefer. */
  currency?: { code: string | undefined; required: boolean }
}

/** Writes a redemption with its vouchers, and returns their ids. */
export async function issueVouchers(
  db: Db,
  redemption: RedemptionRow,
  { count, used_by, currency }: Issue,
  now: Date
): Promise<string[]> {
  const { id: redemption_id, customer_id, reward, source } = redemption
  const days = reward.voucher_valid_days
  const gift_card = giftCardFor(reward, currency)
  await insertRedemption(db, redemption, now)

  const ids = Array.from({ length: count }, () => generateEntityId(undefined, "lvou"))
  for (const [index, id] of ids.entries()) {
    const purchase_id = used_by && index < used_by.count ? used_by.purchase_id : null
    const row = {
      id,
      code: codeFrom(randomBytes(CODE_BYTES)),
      customer_id,
      redemption_id,
      reward_id: reward.id,
      expires_at: days === null ? null : new Date(now.getTime() + days * DAY_MS),
      // A gift card is cash, so its voucher can never be returned.
      used_at: purchase_id || gift_card ? now : null,
      purchase_id,
      gift_card: json(gift_card),
      created_at: now,
    }
    const data = { voucher_id: id, customer_id, reward_id: reward.id, source }
    await db.run(sql`
      with event as (${queueing({ name: LoyaltyEvents.VOUCHER_ISSUED, data })})
      insert into loyalty_voucher ${columnsAndValues(row)}`)
    if (purchase_id) {
      await announceUse(db, { voucher_id: id, customer_id, reward_id: reward.id, purchase_id })
    }
  }
  return ids
}

export async function announceUse(
  db: Db,
  data: { voucher_id: string; customer_id: string; reward_id: string; purchase_id: string | null }
): Promise<void> {
  await db.run(queueing({ name: LoyaltyEvents.VOUCHER_USED, data }))
}

/**
 * Cancels a redemption and its unused vouchers, restores its points, and frees its reward's limit.
 */
export async function cancelRedemption(
  db: Db,
  ledger: Ledger,
  id: string,
  { policy, extend, ...cause }: { policy: Policy; extend: boolean } & Omit<Cause, "type">
): Promise<void> {
  const canceled = await db.row<{ reward_id: string; slices: Slice[] }>(sql`
    update loyalty_redemption set canceled_at = ${ledger.now}, canceled_by = ${cause.actor_id}
    where id = ${id} and canceled_at is null returning reward_id, slices`)
  if (!canceled) {
    return
  }
  await db.run(sql`
    update loyalty_voucher set canceled_at = ${ledger.now}
    where redemption_id = ${id} and used_at is null`)
  await db.run(counting(canceled.reward_id, -1))
  if (canceled.slices.length > 0) {
    await ledger.restore(canceled.slices, { ...cause, ...causeOf("restore", id) }, policy, {
      extend,
    })
  }
}

function giftCardFor(reward: RewardTerms, currency: Issue["currency"]): GiftCard | null {
  if (reward.benefit.type !== "gift_card") {
    return null
  }
  const { amounts } = reward.benefit
  const code = currency?.code
  if (code && currency.required && !(code in amounts)) {
    throw refused(notInCurrency(reward, code))
  }
  const currency_code = code && code in amounts ? code : Object.keys(amounts)[0]
  return { id: null, currency_code, amount: amounts[currency_code] }
}
