import { orderResultOf } from "../../../core/orders/order-result"
import type { OrderState } from "../../../core/orders/types"
import type { Spend } from "../../../core/tiers/window"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { PurchasePreview } from "../../../wire/points"
import type { TierBasis } from "../../../wire/tiers"
import { Accounts } from "../accounts/accounts"
import { Awards } from "../offers/awards"
import type { Facts, PurchaseRecord } from "./records"
import { settle } from "./settle"
import { Spending } from "./spending"

export interface Proposal {
  /** The order as it stands. */
  facts: Facts
  /** The order as it would be. */
  state: OrderState
  /** The awards that would be taken back because a tier is lost. */
  lost_awards: { offer_id: string; key: string }[]
  /**
   * Counts only what comes back to this customer. After a transfer, the spender is someone else.
   */
  only_for?: string
}

/** Runs the real settlement in a transaction that is rolled back. */
export class DryRuns {
  constructor(private readonly db: Db) {}

  /** What a purchase would count for towards tiers. */
  tierCount(
    record: PurchaseRecord,
    { facts, state }: Pick<Proposal, "facts" | "state">,
    basis: TierBasis,
    now: Date
  ): Promise<Spend[]> {
    return this.db.rolledBack(async (db) => {
      await settle(db, record, { ...facts, state }, { now })
      return new Spending(db).ofPurchase(record.id, basis)
    })
  }

  preview(record: PurchaseRecord, proposal: Proposal, now: Date): Promise<PurchasePreview> {
    const { facts, state, lost_awards, only_for } = proposal
    return this.db.rolledBack(async (db) => {
      const current = await settle(db, record, facts, { now })
      const owner = current.customer_id ?? current.spender_id ?? ""
      const spender = only_for ?? current.spender_id ?? ""
      const theirs = sql`customer_id in (${owner}, ${spender})`
      const before = await db.one<{ sequence: number; vouchers: string[] }>(sql`
        select coalesce(max(sequence), 0) as sequence, array(
          select id from loyalty_voucher where purchase_id = ${record.id} and customer_id = ${spender}
        ) as vouchers
        from loyalty_entry where ${theirs}`)

      await settle(
        db,
        current,
        { ...current, state, paid_at: paidAt(current, state, now) },
        { now }
      )
      for (const { offer_id, key } of lost_awards) {
        await new Awards(db).takeBack(owner, offer_id, key, now)
      }

      const total = (customerId: string, types: string[]): Sql => sql`
        coalesce(sum(points - shortfall) filter (
          where customer_id = ${customerId} and type = any(${types})
        ), 0)::bigint`
      const moved = await db.one<Omit<PurchasePreview, "balance_after">>(sql`
        select greatest(${total(spender, ["restore", "redeem"])}, 0) as points_restored,
          greatest(-${total(owner, ["earn", "reverse"])}, 0) as points_reversed,
          (
            select count(*) from loyalty_voucher
            where id = any(${before.vouchers}) and used_at is null and canceled_at is null
          ) as vouchers_restored
        from loyalty_entry where ${theirs} and sequence > ${before.sequence}`)
      return { ...moved, balance_after: (await new Accounts(db).read(owner, now)).points }
    })
  }
}

/** A return can leave nothing due on an order that was paid in part. */
function paidAt(current: PurchaseRecord, state: OrderState, now: Date): Date | null {
  return orderResultOf(state).fully_paid ? (current.paid_at ?? now) : null
}
