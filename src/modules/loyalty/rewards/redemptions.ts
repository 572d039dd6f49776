import { availabilityOf, type Member } from "../../../core/listing"
import { programDisabled } from "../../../core/program"
import { type Refusal, refusal } from "../../../core/refusal"
import { checkBuyable } from "../../../core/rewards/availability"
import { type RewardTerms, termsOfReward } from "../../../core/rewards/types"
import { checkReturnable } from "../../../core/rewards/vouchers"
import { enforce, notFound, refused } from "../../../utils/errors"
import { allOf, type Db, type Page, type Paging, sql, type Sql } from "../../../utils/sql"
import type { Redemption as WireRedemption, RedemptionState } from "../../../wire/rewards"
import { Ledger } from "../ledger/ledger"
import { lockOwner } from "../ledger/owners"
import { type Answered, forget, isDone, once, type RequestKey } from "../shared/idempotency"
import { currentProgram } from "../shared/programs"
import { lockReward } from "./catalogue"
import { cancelRedemption, causeOf, type Issue, issueVouchers, redemptionId } from "./issuing"
import { stateSql, type Voucher, voucherOf, voucherRows } from "./voucher-rows"

export const REDEMPTION_STATES = [
  "unfulfilled",
  "fulfilled",
  "canceled",
] as const satisfies readonly RedemptionState[]

export interface Redemption extends WireRedemption {
  customer_id: string
  reward: RewardTerms
  vouchers: Voucher[]
}

export interface RedeemReward {
  customer_id: string
  reward_id: string
  /** The client's own id for the redemption. A customer redeems once for each id. */
  external_id?: string
  /** The currency of a gift card. By default the store's. */
  currency_code?: string
  idempotency_key?: string
  actor_id?: string | null
}

/** The store's data that issuing a voucher needs. */
export interface VoucherContext {
  /** Why the customer gets no voucher at all. A repeated request still gets its first answer. */
  barred?: Refusal | null
  member: Member
  currency: Issue["currency"]
}

export interface RedemptionFilter {
  id?: string
  customer_id?: string
  reward_id?: string
  state?: Redemption["state"]
  returnable?: boolean
}

export interface ReturnRequest {
  id: string
  /** If set, another customer's redemption is not found. */
  customer_id?: string
  idempotency_key?: string
  actor_id?: string | null
}

type Row = Pick<
  Redemption,
  "id" | "customer_id" | "reward" | "point_cost" | "external_id" | "state"
> & {
  created_at: Date
}

const STATE = sql`case
  when canceled_at is not null then 'canceled'
  when exists (select from loyalty_voucher where redemption_id = own.id and used_at is null)
    then 'unfulfilled'
  else 'fulfilled' end`

/** Vouchers bought with points. */
export class Redemptions {
  constructor(private readonly db: Db) {}

  buy(request: RedeemReward, context: VoucherContext, now: Date): Promise<Answered<Redemption>> {
    const { idempotency_key: _, actor_id, ...body } = request
    const { customer_id, reward_id, external_id } = body

    return once(this.db, { ...keyOf(request), customer_id, body }, async (db) => {
      const ledger = await Ledger.open(db, customer_id, now)
      const { item, usage } = await lockReward(db, reward_id, customer_id, now)
      const point_cost = item.point_cost ?? 0
      enforce(
        context.barred,
        (await currentProgram(db)).enabled
          ? checkBuyable(item, availabilityOf(item, usage, context.member, now))
          : programDisabled()
      )
      if (item.benefit.type === "gift_card") {
        await requirePaidPoints(db, ledger, point_cost)
      }

      const id = redemptionId()
      const cause = { ...causeOf("redeem", id), actor_id }
      const { slices } = point_cost > 0 ? await ledger.spend(point_cost, cause) : { slices: [] }
      const reward = termsOfReward(item)
      await issueVouchers(
        db,
        {
          id,
          customer_id,
          reward,
          source: "redemption",
          point_cost,
          slices,
          external_id,
          actor_id,
        },
        { count: item.voucher_count, currency: context.currency },
        now
      )
      return new Redemptions(db).retrieve({ id }, now)
    })
  }

  isRepeat(request: RedeemReward): Promise<boolean> {
    return isDone(this.db, keyOf(request))
  }

  /** Returns a redemption for its points, which keep their old expiry. */
  async cancel(request: ReturnRequest, now: Date): Promise<Redemption> {
    const { id, actor_id, idempotency_key: key } = request
    const { customer_id } = await this.retrieve({ id, customer_id: request.customer_id }, now)
    const scope = `return:${customer_id}`

    const { answer } = await once(this.db, { scope, key, customer_id, body: id }, async (db) => {
      const owner = (await lockOwner(db, "loyalty_redemption", id)) ?? customer_id
      const ledger = await Ledger.open(db, owner, now)
      enforce(checkReturnable(await voucherRows(db, sql`redemption_id = ${id}`), now))
      const policy = await currentProgram(db)
      await cancelRedemption(db, ledger, id, { policy, extend: false, actor_id })
      return new Redemptions(db).retrieve({ id }, now)
    })
    return answer
  }

  /** Undoes a purchase of vouchers that was rolled back, unless one of them is already used. */
  async withdraw(id: string, request: RedeemReward, now: Date): Promise<void> {
    if ((await this.retrieve({ id }, now)).returnable) {
      await this.cancel({ id }, now)
      await forget(this.db, keyOf(request))
    }
  }

  async retrieve(filter: { id: string; customer_id?: string }, now: Date): Promise<Redemption> {
    const rows = await this.db.rows<Row>(sql`select ${COLUMNS} from ${sourceOf(filter, now)}`)
    if (rows.length === 0) {
      throw notFound("Redemption", filter.id)
    }
    return (await this.withVouchers(rows, now))[0]
  }

  async list(filter: RedemptionFilter, paging: Paging, now: Date): Promise<Page<Redemption>> {
    const query = { columns: COLUMNS, source: sourceOf(filter, now), tieBreak: "id" }
    const { rows, count } = await this.db.page<Row>(query, paging)
    return { rows: await this.withVouchers(rows, now), count }
  }

  private async withVouchers(rows: Row[], now: Date): Promise<Redemption[]> {
    const all = await voucherRows(this.db, sql`redemption_id = any(${rows.map(({ id }) => id)})`)
    return rows.map((row) => {
      const own = all.filter((voucher) => voucher.redemption_id === row.id)
      const vouchers = own.map((voucher) => voucherOf(voucher, now))
      return {
        ...row,
        returnable: checkReturnable(own, now) === null,
        reserved_until:
          vouchers
            .flatMap((it) => it.reserved_until ?? [])
            .sort()
            .at(-1) ?? null,
        vouchers,
        created_at: row.created_at.toISOString(),
      }
    })
  }
}

const COLUMNS = sql`id, customer_id, reward, point_cost, external_id, created_at, ${STATE} as state`

function sourceOf(filter: RedemptionFilter, now: Date): Sql {
  const conditions = allOf(
    filter.id && sql`id = ${filter.id}`,
    filter.customer_id && sql`customer_id = ${filter.customer_id}`,
    filter.reward_id && sql`reward_id = ${filter.reward_id}`,
    filter.state && sql`${STATE} = ${filter.state}`,
    filter.returnable !== undefined &&
      sql`${filter.returnable} <> exists (
        select from loyalty_voucher voucher
        where redemption_id = own.id and ${stateSql(now)} <> 'available'
      )`
  )
  return sql`loyalty_redemption own where source = 'redemption' and hold_id is null and ${conditions}`
}

/** Customers choose their own idempotency keys, so each customer has a separate scope. */
function keyOf({ customer_id, idempotency_key, external_id }: RedeemReward): RequestKey {
  return { scope: `redemption:${customer_id}`, key: external_id ?? idempotency_key }
}

/** A gift card is cash, so points that depend on anybody's unpaid order cannot buy it. */
async function requirePaidPoints(db: Db, ledger: Ledger, cost: number): Promise<void> {
  const { unpaid } = await db.one<{ unpaid: number }>(sql`
    select ((
      select coalesce(sum(greatest(earned_points - award_points - (
        select coalesce(max((part ->> 'points')::bigint), 0) from jsonb_array_elements(paid_parts) part
      ), 0)), 0)
      from loyalty_purchase where customer_id = ${ledger.customerId} and paid_at is null
    ) + (
      select coalesce(sum(points), 0) from loyalty_award
      where customer_id = ${ledger.customerId} and unpaid
    ))::bigint as unpaid`)
  if (unpaid > 0 && ledger.available - unpaid < cost) {
    const paid = Math.max(ledger.available - unpaid, 0)
    const message = `A gift card needs ${cost} points from paid orders, but only ${paid} are.`
    throw refused(refusal("insufficient_points", message))
  }
}
