import type { Exclusion, ProfileFlag } from "../../../core/membership"
import type { Change, TimeSpan } from "../../../utils/changes"
import { type Db, insertingAll, sql, type Sql } from "../../../utils/sql"

/** Whether one of a profile's flags is set now. */
export function isFlagged(customerId: string, flag: ProfileFlag): Sql {
  return sql`exists (
    select from loyalty_exclusion
    where customer_id = ${customerId} and reason = ${flag} and ended_at is null
  )`
}

/** Whether staff have excluded the customer in a column, or they have opted out. */
export function flaggedNow(customerId: Sql): Sql {
  return sql`exists (
    select from loyalty_exclusion exclusion
    where exclusion.customer_id = ${customerId} and ended_at is null
  )`
}

/**
 * When customers were excluded by staff, opted out, or in an excluded group that they have since
 * left. Ended exclusions are kept, since an order may be reconciled long after it was placed.
 */
export class Exclusions {
  constructor(private readonly db: Db) {}

  of(customerIds: string[]): Promise<Exclusion[]> {
    return this.db.rows(sql`
      select customer_id, reason, customer_group_id, started_at, ended_at from loyalty_exclusion
      where customer_id = any(${customerIds})`)
  }

  /** Starts or ends the exclusion behind one of a profile's flags. */
  async setFlag(
    customerId: string,
    flag: ProfileFlag,
    isSet: boolean,
    { actor_id, now }: { actor_id?: string | null; now: Date }
  ): Promise<void> {
    await this.db.run(
      isSet
        ? sql`
          insert into loyalty_exclusion (customer_id, reason, started_at, started_by)
          values (${customerId}, ${flag}, ${now}, ${actor_id}) on conflict do nothing`
        : sql`
          update loyalty_exclusion set ended_at = ${now}, ended_by = ${actor_id}
          where customer_id = ${customerId} and reason = ${flag} and ended_at is null`
    )
  }

  /** Keeps the times that customers spent in groups, which Medusa forgets when they leave. */
  async keep(ended: readonly Exclusion[]): Promise<void> {
    if (ended.length > 0) {
      await this.db.run(insertingAll("loyalty_exclusion", ended))
    }
  }

  /** The exclusions that last changed in a time span, sorted by id, starting after `afterId`. */
  changed({ $gte, $lte }: TimeSpan, afterId: string, limit: number): Promise<Change[]> {
    return this.db.rows(sql`
      select id::text, customer_id as subject_id, coalesce(ended_at, started_at) as at
      from loyalty_exclusion exclusion
      where coalesce(ended_at, started_at) between ${$gte} and ${$lte}
        and exclusion.id > ${afterId || 0}
      order by exclusion.id limit ${limit}`)
  }
}
