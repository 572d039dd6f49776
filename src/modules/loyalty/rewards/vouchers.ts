import { availabilityOf } from "../../../core/listing"
import { checkVisible } from "../../../core/rewards/availability"
import { termsOfReward } from "../../../core/rewards/types"
import { checkUsable, lettersOfCode, normalCode, stateAt } from "../../../core/rewards/vouchers"
import { enforce, notFound } from "../../../utils/errors"
import {
  allOf,
  type Db,
  type IdCondition,
  json,
  type Page,
  type Paging,
  sql,
  type Sql,
} from "../../../utils/sql"
import type { VoucherState } from "../../../wire/rewards"
import { Ledger } from "../ledger/ledger"
import { lockOwner } from "../ledger/owners"
import { LoyaltyEvents } from "../shared/events"
import { type Answered, forget, once } from "../shared/idempotency"
import { queueing } from "../shared/outbox"
import { currentProgram } from "../shared/programs"
import { lockReward } from "./catalogue"
import { announceUse, cancelRedemption, issueVouchers, redemptionId } from "./issuing"
import type { VoucherContext } from "./redemptions"
import {
  stateSql,
  type Voucher,
  VOUCHER_COLUMNS,
  VOUCHER_TABLES,
  voucherOf,
  type VoucherRow,
  voucherRows,
} from "./voucher-rows"

const DEFAULT_ACTIVATION_MINUTES = 15

export interface Grant {
  customer_id: string
  reward_id: string
  currency_code?: string
  idempotency_key?: string
  actor_id?: string | null
}

export interface VoucherFilter {
  customer_id?: string
  reward_id?: string
  code?: string
  state?: VoucherState
  /** Finds the vouchers that have this text in their code, and those of the owners that it names. */
  search?: { text: string; isOwner: IdCondition }
}

/** If `customer_id` is set, another customer's voucher is not found. */
export interface VoucherKey {
  id: string
  customer_id?: string
}

export class Vouchers {
  constructor(private readonly db: Db) {}

  async retrieve(key: VoucherKey, now: Date): Promise<Voucher> {
    return voucherOf(await requireRow(this.db, key), now)
  }

  async list(filter: VoucherFilter, paging: Paging, now: Date): Promise<Page<Voucher>> {
    const source = sql`${VOUCHER_TABLES} where ${conditionsOf(filter, now)}`
    const query = { columns: VOUCHER_COLUMNS, source, tieBreak: "id" }
    const { rows, count } = await this.db.page<VoucherRow>(query, paging)
    return { rows: rows.map((row) => voucherOf(row, now)), count }
  }

  /** Takes codes as they are stored. */
  withCodes(customerId: string, codes: string[]): Promise<Pick<Voucher, "id" | "code">[]> {
    return this.db.rows(sql`
      select id, code from loyalty_voucher where customer_id = ${customerId} and code = any(${codes})`)
  }

  /**
   * A customer's available and active vouchers, plus the `named` ones in any state. A voucher that
   * this cart's own earlier checkout still holds counts as free.
   */
  async wallet(
    customerId: string,
    named: string[],
    cartId: string | null,
    now: Date
  ): Promise<VoucherRow[]> {
    const rows = await voucherRows(
      this.db,
      sql`voucher.customer_id = ${customerId}
        and (voucher.id = any(${named}) or ${stateSql(now)} in ('available', 'active'))`
    )
    const own = rows.some((row) => row.hold_id)
      ? await this.db.row<{ id: string }>(sql`
          select id from loyalty_hold where cart_id = ${cartId} and state = 'held'`)
      : undefined
    return rows.map((row) => (row.hold_id === own?.id ? { ...row, hold_id: null } : row))
  }

  /** A grant needs no points and no activation, but the reward must be visible to the customer. */
  grant(grant: Grant, context: VoucherContext, now: Date): Promise<Answered<Voucher>> {
    const { idempotency_key: key, actor_id, ...body } = grant
    const { customer_id, reward_id } = body

    return once(this.db, { scope: "grant", key, customer_id, body }, async (db) => {
      await Ledger.open(db, customer_id, now)
      const { item, usage } = await lockReward(db, reward_id, customer_id, now)
      enforce(
        context.barred,
        checkVisible(item, availabilityOf(item, usage, context.member, now).visible_status)
      )
      const given = { id: redemptionId(), customer_id, reward: termsOfReward(item), actor_id }
      const [id] = await issueVouchers(
        db,
        { ...given, source: "grant", point_cost: 0, slices: [] },
        { count: 1, currency: context.currency },
        now
      )
      return voucherOf(await requireRow(db, { id }), now)
    })
  }

  /** Undoes a grant that was rolled back, unless its voucher is already used. */
  withdraw(id: string, key: string | undefined, now: Date): Promise<void> {
    return this.locked({ id }, now, async (db, voucher, ledger) => {
      if (checkUsable(voucher, now) === null) {
        const policy = await currentProgram(db)
        await cancelRedemption(db, ledger, voucher.redemption_id, { policy, extend: false })
        await forget(db, { scope: "grant", key })
      }
    })
  }

  /** Reserves a voucher to be shown to staff. Activating it again does not extend the time. */
  async activate(key: VoucherKey, now: Date): Promise<Voucher> {
    await this.locked(key, now, async (db, voucher) => {
      enforce(checkUsable(voucher, now))
      const minutes = voucher.reward.activation_minutes ?? DEFAULT_ACTIVATION_MINUTES
      const until = new Date(now.getTime() + minutes * 60_000)
      if (stateAt(voucher, now) === "available") {
        await db.run(sql`update loyalty_voucher set reserved_until = ${until} where id = ${key.id}`)
      }
    })
    return this.retrieve(key, now)
  }

  /** Marks a voucher as used, when staff have handed its reward over. */
  async finalize(id: string, actorId: string | null, now: Date): Promise<Voucher> {
    await this.locked({ id }, now, async (db, voucher) => {
      enforce(checkUsable(voucher, now))
      await db.run(sql`
        update loyalty_voucher set used_at = ${now}, used_by = ${actorId} where id = ${id}`)
      const { customer_id, reward } = voucher
      await announceUse(db, {
        voucher_id: id,
        customer_id,
        reward_id: reward.id,
        purchase_id: null,
      })
    })
    return this.retrieve({ id }, now)
  }

  async undoFinalize(id: string): Promise<void> {
    await this.db.run(
      sql`update loyalty_voucher set used_at = null, used_by = null where id = ${id}`
    )
  }

  /** The ids of vouchers whose gift card has not been issued, other than those given. */
  async unissued(createdBy: Date, limit: number, except: string[] = []): Promise<string[]> {
    const rows = await this.db.rows<{ id: string }>(sql`
      select id from loyalty_voucher
      where gift_card is not null and gift_card ->> 'id' is null
        and created_at <= ${createdBy} and id <> all(${except})
      order by created_at limit ${limit}`)
    return rows.map(({ id }) => id)
  }

  async noteIssued(id: string, giftCardId: string): Promise<void> {
    await this.db.run(sql`
      update loyalty_voucher set gift_card = gift_card || ${json({ id: giftCardId })} where id = ${id}`)
  }

  /** Queues one notice for each voucher that expires by `until`. Returns how many. */
  announce(until: Date, now: Date, limit: number): Promise<number> {
    return this.db.transaction(async (db) => {
      const due = await db.rows<{ voucher_id: string; customer_id: string; expires_at: Date }>(sql`
        with due as materialized (
          select id from loyalty_voucher
          where used_at is null and canceled_at is null and notified_for is distinct from expires_at
            and expires_at > ${now} and expires_at <= ${until}
          limit ${limit} for update skip locked
        )
        update loyalty_voucher set notified_for = expires_at where id in (select id from due)
        returning id as voucher_id, customer_id, expires_at`)
      for (const notice of due) {
        const data = { ...notice, expires_at: notice.expires_at.toISOString() }
        await db.run(queueing({ name: LoyaltyEvents.VOUCHER_EXPIRING, data }))
      }
      return due.length
    })
  }

  private async locked(
    key: VoucherKey,
    now: Date,
    work: (db: Db, voucher: VoucherRow, ledger: Ledger) => Promise<void>
  ): Promise<void> {
    const { customer_id } = await requireRow(this.db, key)
    await this.db.transaction(async (db) => {
      const owner = (await lockOwner(db, "loyalty_voucher", key.id)) ?? customer_id
      const ledger = await Ledger.open(db, owner, now)
      await work(db, await requireRow(db, key), ledger)
    })
  }
}

async function requireRow(db: Db, { id, customer_id }: VoucherKey): Promise<VoucherRow> {
  const [row] = await voucherRows(db, sql`voucher.id = ${id}`)
  if (!row || (customer_id ?? row.customer_id) !== row.customer_id) {
    throw notFound("Voucher", id)
  }
  return row
}

function conditionsOf(filter: VoucherFilter, now: Date): Sql {
  const { customer_id, reward_id, code, state, search } = filter
  return allOf(
    search &&
      sql`(${search.isOwner(sql`voucher.customer_id`)}
        or strpos(replace(code, '-', ''), ${lettersOfCode(search.text) || null}::text) > 0)`,
    customer_id && sql`voucher.customer_id = ${customer_id}`,
    reward_id && sql`redemption.reward_id = ${reward_id}`,
    code !== undefined && sql`code = ${normalCode(code)}`,
    state && sql`${stateSql(now)} = ${state}`
  )
}
