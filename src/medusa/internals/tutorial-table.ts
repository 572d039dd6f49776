import type { MedusaContainer } from "@medusajs/framework/types"
import { type Db, sql } from "../../utils/sql"
import { storeDb } from "./store-db"

const PAGE = 2_000

const BALANCES = sql`loyalty_point where deleted_at is null and points <> 0`

/** The table of Medusa's loyalty tutorial. Its module may be gone, so it is read directly. */
export class TutorialTable {
  private readonly db: Db

  constructor(container: MedusaContainer) {
    this.db = storeDb(container)
  }

  /** Null if the store has no such table. */
  async totals(): Promise<{ customers: number; points: number } | null> {
    return (await this.db.hasTable("loyalty_point"))
      ? this.db.one(sql`
          select count(distinct customer_id) as customers,
            coalesce(sum(points), 0)::bigint as points
          from ${BALANCES}`)
      : null
  }

  /** The balances at a rate, rounded down. */
  async *pages(rate: number): AsyncGenerator<{ customer_id: string; points: string }[]> {
    for (let after: string | undefined = ""; after !== undefined;) {
      const page: { id: string; customer_id: string; points: string }[] = await this.db.rows(sql`
        select id, customer_id, floor(points::numeric * ${rate}::numeric)::text as points
        from ${BALANCES} and id > ${after} order by id limit ${PAGE}`)
      yield page.map(({ customer_id, points }) => ({ customer_id, points }))
      after = page.at(PAGE - 1)?.id
    }
  }
}
