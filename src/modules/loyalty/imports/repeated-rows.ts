import type { Repeats } from "../../../core/imports/repeated-customers"
import { type Db, sql, type Sql } from "../../../utils/sql"

/** The staged rows of the customers that a file has more than once. */
export class RepeatedRows {
  private readonly rows: Sql

  constructor(
    private readonly db: Db,
    private readonly id: string
  ) {
    this.rows = sql`
      loyalty_import_row where import_id = ${id} and state = 'staged'
        and customer_key is not null and points is not null`
  }

  /** Undefined if no customer has more than one row. */
  async survey(): Promise<Repeats | undefined> {
    const anyRepeat = sql`select from ${this.rows} group by customer_key having count(*) > 1 limit 1`
    if ((await this.db.run(anyRepeat)) === 0) {
      return undefined
    }
    const allDiffer = (field: string): Sql =>
      sql`count(distinct coalesce(cells ->> ${field}::text, '')) = count(*)`
    return this.db.row(sql`
      select min(rows) as rows, bool_or(points_differ) as points_differ,
        bool_and(ends_differ) as ends_differ, bool_and(reasons_differ) as reasons_differ
      from (
        select array[min(row), max(row)] as rows, min(points) < max(points) as points_differ,
          ${allDiffer("expires_at")} as ends_differ, ${allDiffer("reason")} as reasons_differ
        from ${this.rows} group by customer_key having count(*) > 1 and bool_or(points <> 0)
      ) customer having count(*) > 0`)
  }

  async keepOne(which: "first" | "last"): Promise<void> {
    const order = which === "first" ? sql`asc` : sql`desc`
    // A row whose points cannot be read keeps its place, so that no other is taken for the balance.
    await this.change(
      sql`select position from (
          select position, rank() over (partition by customer_key order by position ${order}) as place
          from loyalty_import_row
          where import_id = ${this.id} and state = 'staged' and customer_key is not null
        ) ranked where place > 1`,
      sql`state = 'skipped'`
    )
  }

  /** Leaves each customer's last row, with the total of them all. */
  async addUp(): Promise<void> {
    await this.change(
      sql`select position, sum(points) over own as total, max(position) over own as last
        from ${this.rows} window own as (partition by customer_key)`,
      sql`state = case when it.position = last then 'staged' else 'skipped' end, points = total,
        cells = cells - 'used_points' || jsonb_build_object('points', total::text)`
    )
  }

  /** A log may start with its newest row, and so take points before it has given them. */
  async putDebitsLast(): Promise<void> {
    // Positions are unique, so they are exchanged by way of their negatives.
    await this.change(
      sql`select unnest(array_agg(position order by points < 0, position)) as position,
          unnest(array_agg(position order by position)) as target
        from (
          select position, customer_key, points,
            sum(points) over (partition by customer_key order by position) as running
          from ${this.rows}
        ) totals group by customer_key having min(running) < 0`,
      sql`position = -target`
    )
    await this.db.run(sql`
      update loyalty_import_row set position = -position where import_id = ${this.id} and position < 0`)
  }

  /**
   * The planner has no figures yet for a new import's rows, and would join them in a nested loop.
   */
  private change(source: Sql, changes: Sql): Promise<void> {
    return this.db.transaction(async (db) => {
      await db.run(sql`set local enable_nestloop = off`)
      await db.run(sql`
        update loyalty_import_row staged set ${changes} from (${source}) it
        where import_id = ${this.id} and staged.position = it.position`)
    })
  }
}
