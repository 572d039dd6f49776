import { addDays } from "../../../core/calendar"
import type { Lifetime } from "../../../core/expiry"
import { type Slice, takePoints } from "../../../core/slices"
import { quickId } from "../../../utils/ids"
import { columnsAndValues, type Db, type Sql, sql } from "../../../utils/sql"

export interface Lot extends Lifetime {
  id: string
  /** The purchase, import or award that the lot's points came from. */
  purchase_id: string | null
}

/** The lots of one account. The caller holds that account's lock. */
export class Lots {
  constructor(
    private readonly db: Db,
    private readonly customerId: string
  ) {}

  creating(points: number, lot: Omit<Lot, "id">): Sql {
    const row = {
      id: quickId("llot"),
      customer_id: this.customerId,
      remaining: points,
      purchase_id: lot.purchase_id,
      expires_at: lot.expires_at,
      rolling_days: lot.rolling_days,
    }
    return sql`insert into loyalty_lot ${columnsAndValues(row)}`
  }

  async find(slices: readonly Slice[]): Promise<Map<string | null, Lot>> {
    const lots = await this.db.rows<Lot>(sql`
      select id, purchase_id, expires_at, rolling_days from loyalty_lot
      where id = any(${slices.map((slice) => slice.lot_id)})`)
    return new Map(lots.map((lot) => [lot.id, lot]))
  }

  /** Takes up to `points`: from the lots of `ownerId` first, then from the soonest to expire. */
  async take(points: number, ownerId: string | null = null): Promise<Slice[]> {
    return this.db.rows<Slice>(sql`
      with queue as (
        select id, remaining, sum(remaining) over (
          order by coalesce(purchase_id = ${ownerId}, false) desc, expires_at, sequence
        ) - remaining as ahead
        from loyalty_lot where customer_id = ${this.customerId} and remaining > 0
      ), taken as (
        update loyalty_lot lot
        set remaining = lot.remaining - least(queue.remaining, ${points} - ahead)
        from queue where lot.id = queue.id and ahead < ${points}
        returning lot.id, queue.remaining - lot.remaining as points, ahead
      )
      select id as lot_id, points from taken order by ahead`)
  }

  async refill(slices: readonly Slice[]): Promise<void> {
    if (slices.length === 0) {
      return
    }
    await this.db.run(sql`
      update loyalty_lot set remaining = remaining + returned.points
      from (
        select lot_id, sum(points) as points
        from unnest(
          ${slices.map((slice) => slice.lot_id)}::text[],
          ${slices.map((slice) => slice.points)}::bigint[]
        ) as slice (lot_id, points)
        group by lot_id
      ) returned
      where id = returned.lot_id`)
  }

  /** Gives every lot to another account. Spent ones go too, since points can come back to them. */
  async moveTo(customerId: string): Promise<void> {
    await this.db.run(sql`
      update loyalty_lot set customer_id = ${customerId}, notified_for = null
      where customer_id = ${this.customerId}`)
  }

  /** Empties the expired lots, and returns their points by expiry date. */
  async expire(now: Date): Promise<{ points: number; expires_at: Date }[]> {
    return this.db.rows(sql`
      with due as (
        select id, remaining, expires_at from loyalty_lot
        where customer_id = ${this.customerId} and remaining > 0 and expires_at <= ${now}
      ), emptied as (
        update loyalty_lot set expired = expired + remaining, remaining = 0
        where id in (select id from due)
      )
      select sum(remaining)::bigint as points, expires_at from due
      group by expires_at order by expires_at`)
  }

  /** Counts up to `points` of a purchase's expired points as taken back, and returns how many. */
  async waive(points: number, purchaseId: string): Promise<number> {
    const expired = await this.db.rows<{ id: string; points: number }>(sql`
      select id, expired - waived as points from loyalty_lot
      where purchase_id = ${purchaseId} and customer_id = ${this.customerId} and expired > 0
      order by sequence`)
    let waived = 0
    for (const lot of takePoints(expired, points).taken) {
      await this.db.run(sql`
        update loyalty_lot set waived = waived + ${lot.points} where id = ${lot.id}`)
      waived += lot.points
    }
    return waived
  }

  /**
   * Restarts the days of the lots that expire through inactivity, counted from `activeAt`. `noting`
   * writes the activity, and goes in the first statement.
   */
  async postpone(activeAt: Date, timeZone: string, now: Date, noting: Sql): Promise<void> {
    for (const { days, lots } of await this.rolling(now, sql`with noted as (${noting})`)) {
      const end = addDays(activeAt, days, timeZone)
      await this.db.run(sql`
        update loyalty_lot
        set expires_at = ${end}, first_expires_at = coalesce(first_expires_at, expires_at)
        where ${lots} and expires_at < ${end}`)
    }
  }

  /** Undoes `postpone` for every purchase after `activeAt`. */
  async unpostpone(activeAt: Date | null, timeZone: string, now: Date): Promise<void> {
    for (const { days, lots } of await this.rolling(now)) {
      const end = activeAt && addDays(activeAt, days, timeZone)
      await this.db.run(sql`
        update loyalty_lot
        set expires_at = least(expires_at, greatest(first_expires_at, ${end}::timestamptz))
        where ${lots} and first_expires_at is not null`)
    }
  }

  /** The live lots that expire through inactivity, grouped by their number of days. */
  private async rolling(now: Date, prefix = sql``): Promise<{ days: number; lots: Sql }[]> {
    const live = sql`customer_id = ${this.customerId} and expires_at > ${now}`
    const spans = await this.db.rows<{ days: number }>(sql`
      ${prefix} select distinct rolling_days as days from loyalty_lot
      where ${live} and rolling_days is not null`)
    return spans.map(({ days }) => ({ days, lots: sql`${live} and rolling_days = ${days}` }))
  }
}
