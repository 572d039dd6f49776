import { rows, type Sql } from "./sql"
import type { Lease } from "./types"

const LEASE_MS = 120_000

/**
 * Takes the memberships whose effects are behind and that nobody else is working on. Links and
 * groups have no constraint that would stop two workers from giving a customer two tiers.
 */
export async function takeLeases(
  sql: Sql,
  customerIds: string[],
  now: Date
): Promise<{ leases: Lease[]; busy: string[] }> {
  const [{ leases, behind }] = await rows<{ leases: Lease[] | null; behind: string[] }>(
    sql,
    `with taken as (
      update tier_membership set leased_until = :until
      where id in (
        select id from tier_membership
        where customer_id = any(:customerIds) and unfollowed
          and coalesce(leased_until <= :now, true)
        for update skip locked)
      returning *)
    select
      (select json_agg(it) from (
        select customer_id, version, outbox, taken.promo_id as previous_promo_id,
          tier.id as tier_id, tier.promo_id, tier.customer_group_id
        from taken left join tier on tier.id = tier_id and tier.deleted_at is null) it) as leases,
      array(select customer_id from tier_membership
        where customer_id = any(:customerIds) and unfollowed) as behind`,
    { customerIds, now, until: new Date(now.getTime() + LEASE_MS) }
  )
  const taken = new Set(leases?.map((lease) => lease.customer_id))
  return { leases: leases ?? [], busy: behind.filter((id) => !taken.has(id)) }
}

/** Answers the customers who were reviewed meanwhile, and so are still behind. */
export async function finishLeases(sql: Sql, leases: readonly Lease[]): Promise<string[]> {
  const finished = await rows<{ customer_id: string; unfollowed: boolean }>(
    sql,
    `with locked as (
      select done.* from tier_membership
      join jsonb_to_recordset(:leases) as done (customer_id text, version integer, promo_id text)
        using (customer_id)
      order by customer_id collate "C" for update of tier_membership)
    update tier_membership it set
      leased_until = null,
      promo_id = locked.promo_id,
      unfollowed = it.version <> locked.version,
      outbox = jsonb_path_query_array(
        outbox, '$[*] \\? (@.version > $sent)', jsonb_build_object('sent', locked.version))
    from locked where it.customer_id = locked.customer_id
    returning it.customer_id, unfollowed`,
    { leases: JSON.stringify(leases) }
  )
  return finished.filter((row) => row.unfollowed).map((row) => row.customer_id)
}

/** Gives memberships back unfinished, for the sweep to try again. */
export async function dropLeases(sql: Sql, leases: readonly Lease[]): Promise<void> {
  for (const { customer_id } of leases) {
    await sql("tier_membership").where({ customer_id }).update({ leased_until: null })
  }
}
