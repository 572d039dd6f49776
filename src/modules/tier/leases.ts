import { type Db, json, sql } from "../../utils/sql"
import type { Lease } from "./types"

const LEASE_MS = 120_000

/**
 * Lets one worker at a time apply a membership's effects: its link, group, carts and events. Links
 * and groups have no constraint that would stop two workers from giving a customer two tiers.
 */
export class Leases {
  constructor(private readonly db: Db) {}

  /**
   * Leases the memberships whose effects are out of date. `busy` lists those another worker has.
   */
  async take(customerIds: string[], now: Date): Promise<{ leases: Lease[]; busy: string[] }> {
    const isBehind = sql`customer_id = any(${customerIds}) and unfollowed`
    const { leases, behind } = await this.db.one<{ leases: Lease[]; behind: string[] }>(sql`
      with free as materialized (
        select id from tier_membership
        where ${isBehind} and coalesce(leased_until <= ${now}, true) for update skip locked
      ), taken as (
        update tier_membership set leased_until = ${new Date(now.getTime() + LEASE_MS)}
        where id in (select id from free) returning *
      )
      select
        (select coalesce(json_agg(it), '[]') from (
          select customer_id, version, outbox, taken.promo_id as previous_promo_id,
            tier.id as tier_id, tier.promo_id, tier.customer_group_id
          from taken left join tier on tier.id = tier_id and tier.deleted_at is null) it) as leases,
        array(select customer_id from tier_membership where ${isBehind}) as behind`)
    const taken = new Set(leases.map((lease) => lease.customer_id))
    return { leases, busy: behind.filter((id) => !taken.has(id)) }
  }

  /**
   * Ends the leases. Returns the customers who were reviewed meanwhile, and so need another pass.
   */
  async finish(leases: readonly Lease[]): Promise<string[]> {
    const finished = await this.db.rows<{ customer_id: string; unfollowed: boolean }>(sql`
      with done as materialized (
        select lease.* from tier_membership
        join jsonb_to_recordset(${json(leases)})
          as lease (customer_id text, version integer, promo_id text) using (customer_id)
        order by customer_id for update of tier_membership
      )
      update tier_membership it set
        leased_until = null,
        promo_id = done.promo_id,
        unfollowed = it.version <> done.version,
        outbox = (select coalesce(jsonb_agg(event), '[]') from jsonb_array_elements(outbox) event
          where (event->'version')::integer > done.version)
      from done where it.customer_id = done.customer_id
      returning it.customer_id, unfollowed`)
    return finished.filter((row) => row.unfollowed).map((row) => row.customer_id)
  }

  /** Gives memberships back unfinished, for the sweep to try again. */
  async drop(leases: readonly Lease[]): Promise<void> {
    if (leases.length > 0) {
      await this.db.run(sql`
        update tier_membership set leased_until = null where id in (
          select id from tier_membership
          where customer_id = any(${leases.map((lease) => lease.customer_id)})
          order by customer_id for update)`)
    }
  }
}
