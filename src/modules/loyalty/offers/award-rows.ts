import { decimal, toText } from "../../../core/decimal"
import type { Due } from "../../../core/offers/plan-awards"
import { quickId } from "../../../utils/ids"
import { assignments, columnsAndValues, type Db, json, sql, type Sql } from "../../../utils/sql"
import type { GivenAward } from "../../../wire/offers"
import { counting } from "../shared/listing-counts"

/** One offer's award to one customer, for one cause. `times` is 0 once it is taken back. */
export interface AwardRow extends Due {
  id: string
  purchase_id: string | null
  /** How many of `times` are no longer pending. */
  given: number
  /** How many of `times` should be taken back, but have been used. */
  owed: number
  /** Points that were given and later taken back. */
  reversed_points: number
  redemption_ids: string[]
  /** For a multiplier: the purchase that it multiplies. */
  used_by: string | null
  release_at: Date | null
  /** The award depends on an order that is not paid. */
  unpaid: boolean
  actor_id: string | null
  created_at: Date
}

export function newAward(due: Due, purchaseId: string | null, now: Date): AwardRow {
  return {
    ...due,
    id: quickId("lawd"),
    purchase_id: purchaseId,
    times: 0,
    given: 0,
    owed: 0,
    reversed_points: 0,
    redemption_ids: [],
    used_by: null,
    release_at: null,
    unpaid: false,
    actor_id: null,
    created_at: now,
  }
}

/** Newest first. */
export async function awardRows(db: Db, where: Sql): Promise<AwardRow[]> {
  const rows = await db.rows<Omit<AwardRow, "step"> & { step: string }>(sql`
    select id, offer_id, customer_id, key, purchase_id, award, counted, step, times, given, owed,
      reversed_points, redemption_ids, used_by, release_at, unpaid, actor_id, created_at
    from loyalty_award where ${where} order by created_at desc, id desc`)
  return rows.map((row) => ({ ...row, step: decimal(row.step) }))
}

/** `counted` is how much this changes the count of the award's offer. */
export async function saveAward(db: Db, award: AwardRow, counted = 0): Promise<void> {
  const row = { ...award, award: json(award.award), step: toText(award.step) }
  const saving = sql`
    insert into loyalty_award ${columnsAndValues(row)}
    on conflict (id) do update set ${assignments(row)}`
  await db.run(counted === 0 ? saving : counting(award.offer_id, counted, saving))
}

/**
 * A JSON list of the awards that match `where` and are not taken back. Their SQL alias is `won`.
 */
export function shownAwards(where: Sql): Sql {
  return sql`(
    select coalesce(json_agg(json_build_object(
      'id', won.id, 'offer_id', offer_id, 'name', offer.name,
      'points', won.points, 'pending_points', won.pending_points,
      'multiplier', won.award -> 'multiplier', 'reward_id', won.award -> 'reward_id',
      'voucher_ids', array(select id from loyalty_voucher where redemption_id = any(redemption_ids))
    ) order by offer_id), '[]')
    from loyalty_award won join loyalty_offer offer on offer.id = offer_id
    where times > 0 and ${where}
  )`
}

export async function givenAwards(db: Db, where: Sql): Promise<GivenAward[]> {
  return (await db.one<{ all: GivenAward[] }>(sql`select ${shownAwards(where)} as "all"`)).all
}

/** The sum of one of the columns of the awards that a purchase has given its owner. */
export function awardTotal(
  column: Sql,
  purchaseId: string | Sql,
  ownerId: string | null | Sql
): Sql {
  return sql`(
    select coalesce(sum(won.${column}), 0) from loyalty_award won
    where won.purchase_id = ${purchaseId} and won.customer_id = ${ownerId}
  )`
}

/**
 * Updates a purchase's points, which include its awards', after another purchase changed an award.
 */
export async function recountAwards(db: Db, purchaseId: string): Promise<void> {
  const [points, pending] = [sql`points`, sql`pending_points`].map((column) =>
    awardTotal(column, purchaseId, sql`purchase.customer_id`)
  )
  await db.run(sql`
    update loyalty_purchase purchase
    set earned_points = earned_points - award_points + ${points}, award_points = ${points},
      pending_points = pending_points - award_pending_points + ${pending},
      award_pending_points = ${pending}
    where id = ${purchaseId}`)
}
