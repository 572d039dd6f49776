import type { Cells } from "../../../core/imports/rows"
import { LIMITS } from "../../../core/limits"
import { type Db, json, sql, type Sql } from "../../../utils/sql"
import { accountsWithPoints } from "../accounts/member-list"
import type { ImportRecord } from "./records"

export type Forecast = Pick<ImportRecord, "rows" | "applied" | "skipped" | "problem_count">

/**
 * Counts and stages the rows of a bulk adjustment, each in one statement. `recipients` selects each
 * `customer_id`, and whether it is `skipped`.
 */
export class BulkAdjustments {
  constructor(private readonly db: Db) {}

  /** A row has a problem if it takes more points than there are, or passes the limit of a balance. */
  forecast(recipients: Sql, points: number, now: Date): Promise<Forecast> {
    const after = sql`coalesce(account.points, 0) + ${points}`
    const fits = points < 0 ? sql`${after} >= 0` : sql`${after} <= ${LIMITS.points}`
    return this.db.one(sql`
      with recipient as materialized (${recipients})
      select count(*) as rows, count(*) filter (where skipped) as skipped,
        count(*) filter (where not skipped and ${fits}) as applied,
        count(*) filter (where not skipped and not ${fits}) as problem_count
      from recipient left join ${accountsWithPoints(now)} using (customer_id)`)
  }

  /** Gives each recipient a row with these cells, and returns the number of rows. */
  stage(importId: string, recipients: Sql, cells: Cells): Promise<number> {
    return this.db.run(sql`
      insert into loyalty_import_row (import_id, position, row, state, cells)
      select ${importId}, place, place, case when skipped then 'skipped' else 'staged' end,
        ${json(cells)} || jsonb_build_object('customer_id', customer_id)
      from (select *, row_number() over (order by customer_id) as place from (${recipients}) it) numbered`)
  }
}
