import { decimal, type Decimal, max, toNumber, toText } from "../../../core/decimal"
import type { Terms } from "../../../core/earning"
import { withNames } from "../../../core/explain-earning"
import type { PurchaseOffers } from "../../../core/offers/offer-terms"
import type { PaidPart } from "../../../core/orders/release"
import type { OrderState } from "../../../core/orders/types"
import { type Payment, pointsOf } from "../../../core/pricing/payment"
import type { Slice } from "../../../core/slices"
import { jsonWithDecimals, parseWithDecimals } from "../../../utils/decimal-json"
import { notFound } from "../../../utils/errors"
import { quickId } from "../../../utils/ids"
import { assignments, columnsAndValues, type Db, json, sql, type Sql } from "../../../utils/sql"
import type { GivenAward } from "../../../wire/offers"
import type { Purchase } from "../../../wire/points"
import type { LinePoints } from "../../../wire/quotes"
import { awardTotal, shownAwards } from "../offers/award-rows"

/** What is fixed about a purchase when it is placed. */
export interface Origin {
  order_id: string | null
  external_id: string | null
  /** The customer whose points paid. The points never go back to anyone else. */
  spender_id: string | null
  actor_id: string | null
  sales_channel_id: string | null
  occurred_at: Date
  terms: Terms
  payment: Payment
}

/** What can change about a purchase. */
export interface Facts {
  /** The account that earns: a customer's, or one that waits for a guest's address, or none. */
  customer_id: string | null
  /** The order's customer in Medusa. While that stays the same, so does the account that earns. */
  buyer_id?: string | null
  state: OrderState
  /** When the last money came in. Null while anything is due. */
  paid_at: Date | null
  /** The offers that apply to the purchase's owner. Undefined leaves them unchanged. */
  offers?: PurchaseOffers | null
}

/** The program's record of one order, and what the ledger has been told of it. */
export interface PurchaseRecord extends Origin, Facts {
  id: string
  offers: PurchaseOffers | null
  /** The owner's awards. They are read with the record, but stored in their own table. */
  awards: GivenAward[]
  release_at: Date | null
  paid_parts: PaidPart[]
  spend: Decimal
  /** The part of the spend that product rules keep out of tiers. */
  uncounted_spend: Decimal
  /** The same for its points, and whether that leaves none of its goods. */
  uncounted_points: number
  uncounted_order: boolean
  /** Why the purchase earns its own points. Null until it has been worked out with one. */
  explanation: LinePoints[] | null
  /** The purchase has bought goods, so it can be its owner's first order. */
  bought: boolean
  /** Earned and pending points leave out awards here, but include them in the table's columns. */
  earned_points: number
  pending_points: number
  /** Points that were earned and later taken back. */
  reversed_points: number
  spent_points: number
  /** The most points that may stay spent, once staff have given some back. */
  spent_limit: number | null
  /** The lots that the spent points came from, soonest to expire first. */
  slices: Slice[]
  /** Counts every write, and is 0 before the first. */
  revision: number
  updated_at: Date
}

export function newRecord(origin: Origin, facts: Facts): PurchaseRecord {
  return {
    ...origin,
    ...facts,
    id: quickId("lpur"),
    offers: null,
    awards: [],
    release_at: null,
    paid_parts: [],
    spend: 0n,
    uncounted_spend: 0n,
    uncounted_points: 0,
    uncounted_order: false,
    explanation: null,
    bought: false,
    earned_points: 0,
    pending_points: 0,
    reversed_points: 0,
    spent_points: 0,
    spent_limit: null,
    slices: [],
    revision: 0,
    updated_at: origin.occurred_at,
  }
}

/** The SQL condition for the awards (alias `won`) that belong to a `loyalty_purchase` row. */
const OWN_AWARDS = sql`
  won.customer_id = loyalty_purchase.customer_id
  and (won.purchase_id = loyalty_purchase.id or used_by = loyalty_purchase.id)`

const AWARDS = sql`case when offers is null then '[]' else ${shownAwards(OWN_AWARDS)} end as awards`

export const RECORD_COLUMNS = sql`
  id, order_id, external_id, customer_id, buyer_id, spender_id, actor_id, sales_channel_id, occurred_at,
  paid_at, release_at, terms, payment, state::text, slices, spend, bought, paid_parts,
  uncounted_spend, uncounted_points, uncounted_order, explanation,
  earned_points - award_points as earned_points,
  pending_points - award_pending_points as pending_points,
  reversed_points, spent_points, spent_limit, revision, updated_at, offers, ${AWARDS}`

/** A purchase's offers under the names that they are stored with. */
interface StoredOffers {
  claims: PurchaseOffers["offer_terms"]
  shelves: PurchaseOffers["product_groups"]
}

export type RecordRow = Omit<PurchaseRecord, "state" | "spend" | "uncounted_spend" | "offers"> & {
  state: string
  spend: string
  uncounted_spend: string
  offers: StoredOffers | null
}

export function recordOf(row: RecordRow): PurchaseRecord {
  const offers = row.offers && {
    offer_terms: row.offers.claims,
    product_groups: row.offers.shelves,
  }
  return {
    ...row,
    offers,
    state: parseWithDecimals(row.state),
    spend: decimal(row.spend),
    uncounted_spend: decimal(row.uncounted_spend),
  }
}

export async function findRecord(db: Db, where: Sql): Promise<PurchaseRecord | undefined> {
  const row = await db.row<RecordRow>(sql`
    select ${RECORD_COLUMNS} from loyalty_purchase where ${where}`)
  return row && recordOf(row)
}

export async function requireRecord(db: Db, id: string): Promise<PurchaseRecord> {
  const record = await findRecord(db, sql`id = ${id}`)
  if (!record) {
    throw notFound("Purchase", id)
  }
  return record
}

/** Thrown when a purchase changed between reading and writing it. Read again and retry. */
export class StalePurchase extends Error {
  constructor(id: string) {
    super(`Purchase ${id} kept changing while it was being written.`)
  }
}

function storedOffers({ offer_terms, product_groups }: PurchaseOffers): StoredOffers {
  return { claims: offer_terms, shelves: product_groups }
}

/** Writes a record over the revision before it, and returns its awards as they now stand. */
export async function saveRecord(db: Db, record: PurchaseRecord, now: Date): Promise<GivenAward[]> {
  const { awards: _, ...stored } = record
  const [points, pending] = [sql`points`, sql`pending_points`].map((column) =>
    record.offers ? awardTotal(column, record.id, record.customer_id) : sql`0`
  )
  const row = {
    ...stored,
    earned_points: sql`${record.earned_points}::bigint + ${points}`,
    pending_points: sql`${record.pending_points}::bigint + ${pending}`,
    award_points: points,
    award_pending_points: pending,
    paid_parts: json(record.paid_parts),
    offers: json(record.offers && storedOffers(record.offers)),
    currency_code: record.state.currency.code,
    terms: json(record.terms),
    payment: json(record.payment),
    state: jsonWithDecimals(record.state),
    slices: json(record.slices),
    spend: toNumber(record.spend),
    uncounted_spend: toNumber(record.uncounted_spend),
    explanation: json(record.explanation),
    refunded: toText(record.state.refunded),
    updated_at: now,
  }
  const writing =
    record.revision === 1
      ? sql`
        insert into loyalty_purchase ${columnsAndValues({ ...row, created_at: now })}
        on conflict do nothing`
      : sql`
        update loyalty_purchase set ${assignments(row)},
          former_customer_ids = array_remove(
            former_customer_ids || nullif(customer_id, ${record.customer_id}), null
          )
        where id = ${record.id} and revision = ${record.revision - 1}`
  const written = await db.row<Pick<PurchaseRecord, "awards">>(sql`${writing} returning ${AWARDS}`)
  if (!written) {
    throw new StalePurchase(record.order_id ?? record.id)
  }
  return written.awards
}

const ATTEMPTS = 20

/** Repeats a read and its write until no other write has come between them. */
export async function untilFresh<Result>(readAndWrite: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await readAndWrite()
    } catch (error) {
      if (!(error instanceof StalePurchase) || attempt === ATTEMPTS) {
        throw error
      }
    }
  }
}

export function purchaseOf(record: PurchaseRecord): Purchase {
  const withAwards = (own: number, field: "points" | "pending_points"): number =>
    record.awards.reduce((total, award) => total + award[field], own)
  const offerNames = new Map(record.awards.map(({ offer_id, name }) => [offer_id, name]))
  return {
    id: record.id,
    order_id: record.order_id,
    external_id: record.external_id,
    customer_id: record.customer_id,
    currency_code: record.state.currency.code,
    sales_channel_id: record.sales_channel_id,
    spend: toNumber(record.spend),
    tier_spend: record.terms.barred ? 0 : toNumber(record.spend - record.uncounted_spend),
    refunded: toNumber(max(record.state.refunded, record.state.forgiven ?? 0n)),
    earned_points: withAwards(record.earned_points, "points"),
    pending_points: withAwards(record.pending_points, "pending_points"),
    awards: record.awards,
    spent_points: record.spent_points,
    restored_points: record.spender_id ? pointsOf(record.payment) - record.spent_points : 0,
    rewards: (record.payment.rewards ?? []).map(({ reward, voucher_id, point_cost, back }) => ({
      reward_id: reward.id,
      name: reward.name,
      voucher_id,
      point_cost,
      restored_points: back?.points ?? 0,
      returned: back?.whole ?? false,
    })),
    earn_rate: record.terms.earn_rate,
    multiplier: record.terms.multiplier,
    barred: record.terms.barred,
    lines: record.explanation ? withNames(record.explanation, offerNames) : undefined,
    occurred_at: record.occurred_at.toISOString(),
    release_at: record.release_at?.toISOString() ?? null,
  }
}
