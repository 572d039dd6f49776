import type { RewardTerms } from "../../../core/rewards/types"
import { stateAt, type VoucherFacts } from "../../../core/rewards/vouchers"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { Voucher as WireVoucher, VoucherSource } from "../../../wire/rewards"

export interface GiftCard {
  /** Null until Medusa's gift-card plugin has issued it. Its code is the voucher's. */
  id: string | null
  currency_code: string
  amount: number
}

export interface VoucherRow extends VoucherFacts {
  id: string
  code: string
  customer_id: string
  redemption_id: string
  reward: RewardTerms
  source: VoucherSource
  purchase_id: string | null
  order_id: string | null
  gift_card: GiftCard | null
  created_at: Date
}

/** A voucher as the API shows it. */
export interface Voucher
  extends WireVoucher, Omit<VoucherRow, keyof VoucherFacts | keyof WireVoucher> {
  reward: RewardTerms
}

export const VOUCHER_COLUMNS = sql`
  voucher.id, code, voucher.customer_id, redemption_id, reward, source, expires_at, reserved_until,
  used_at, voucher.canceled_at, voucher.hold_id, voucher.purchase_id, gift_card, voucher.created_at,
  (select order_id from loyalty_purchase where id = voucher.purchase_id) as order_id`

export const VOUCHER_TABLES = sql`
  loyalty_voucher voucher join loyalty_redemption redemption on redemption.id = redemption_id`

/** What `stateAt` gives, for filters. */
export function stateSql(now: Date): Sql {
  return sql`case
    when voucher.canceled_at is not null then 'canceled'
    when used_at is not null then 'used'
    when voucher.hold_id is null and expires_at <= ${now} then 'expired'
    when voucher.hold_id is not null or reserved_until > ${now} then 'active'
    else 'available' end`
}

/** Soonest to expire first. */
export function voucherRows(db: Db, where: Sql): Promise<VoucherRow[]> {
  return db.rows(sql`
    select ${VOUCHER_COLUMNS} from ${VOUCHER_TABLES} where ${where} order by expires_at, voucher.id`)
}

export function voucherOf(row: VoucherRow, now: Date): Voucher {
  const { canceled_at: _canceled, hold_id: _hold, ...shown } = row
  const state = stateAt(row, now)
  const isReserved = state === "active" && row.reserved_until && row.reserved_until > now
  return {
    ...shown,
    state,
    expires_at: row.expires_at?.toISOString() ?? null,
    reserved_until: (isReserved && row.reserved_until?.toISOString()) || null,
    used_at: row.used_at?.toISOString() ?? null,
    created_at: row.created_at.toISOString(),
  }
}
