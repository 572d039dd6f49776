import { type Db, sql, type Sql } from "../../utils/sql"

export interface Miscount {
  tier_id: string
  found: number
  expected: number
}

/** The number of each tier's members, which triggers keep. */
export class MemberCounts {
  constructor(private readonly db: Db) {}

  canJoin(table: string): Promise<boolean> {
    return this.db.hasTable(table)
  }

  /** `except` selects the ids of the customers to leave out. */
  async of(tierId: string, except: Sql): Promise<number> {
    const { members } = await this.db.one<{ members: number }>(sql`
      select coalesce(sum(members), 0)::bigint - (
        select count(*) from tier_membership where tier_id = ${tierId} and customer_id in (${except})
      ) as members
      from tier_member_count where tier_id = ${tierId}`)
    return members
  }

  miscounted(): Promise<Miscount[]> {
    return this.db.rows(sql`
      select tier_id, sum(found)::bigint as found, sum(expected) as expected from (
        select tier_id, members as found, 0 as expected from tier_member_count
        union all
        select tier_id, 0, 1 from tier_membership where tier_id is not null
      ) counts
      group by tier_id having sum(found) <> sum(expected)`)
  }
}
