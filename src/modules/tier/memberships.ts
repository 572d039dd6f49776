import { generateEntityId } from "@medusajs/framework/utils"
import { rows, type Sql, underRules } from "./sql"
import type { Member, MemberWrite } from "./types"

function columnsOf({ claims, grant, inherited_tier_id, noticed_for }: Member) {
  return {
    tier_id: claims[0]?.tier_id ?? null,
    claims: JSON.stringify(claims),
    granted_tier_id: grant?.tier_id ?? null,
    granted_until: grant?.until ?? null,
    inherited_tier_id,
    noticed_for,
  }
}

/**
 * Writes each review unless the rules or that membership have changed since they were read, and
 * answers the customers written. Spend lives in another module, so no lock can cover reading it;
 * the version does, since every review raises it, even one that changes nothing.
 */
export function writeReviews(
  sql: Sql,
  revision: number,
  writes: readonly MemberWrite[],
  now: Date
): Promise<string[]> {
  return underRules(sql, "shared", async (transaction) => {
    const settings = await transaction("tier_setting").first<{ revision: number } | undefined>()
    if ((settings?.revision ?? 0) !== revision) {
      return []
    }
    // In one order everywhere, so that two batches cannot deadlock.
    const values = writes
      .toSorted((a, b) => (a.member.customer_id < b.member.customer_id ? -1 : 1))
      .map(({ member, review_at, events, follow }) => ({
        ...columnsOf(member),
        id: generateEntityId(undefined, "tmem"),
        customer_id: member.customer_id,
        version: member.version + 1,
        review_at,
        unfollowed: follow || events.length > 0,
        outbox: JSON.stringify(events),
        created_at: now,
        updated_at: now,
      }))
    const replaced = [...Object.keys(columnsOf(writes[0].member)), "version", "review_at"]
    const written: { customer_id: string }[] = await transaction("tier_membership")
      .insert(values)
      .onConflict("customer_id")
      .merge({
        ...Object.fromEntries(replaced.map((it) => [it, transaction.ref(`excluded.${it}`)])),
        unfollowed: transaction.raw("tier_membership.unfollowed or excluded.unfollowed"),
        outbox: transaction.raw("tier_membership.outbox || excluded.outbox"),
        updated_at: now,
      })
      .whereRaw("tier_membership.version = excluded.version - 1")
      .returning("customer_id")

    const customerIds = new Set(written.map((row) => row.customer_id))
    const changes = writes.flatMap(({ member: { customer_id, version }, change }) => {
      if (!change || !customerIds.has(customer_id)) {
        return []
      }
      const { direction: _direction, ...columns } = change
      return { ...columns, customer_id, version: version + 1, created_at: now, updated_at: now }
    })
    if (changes.length > 0) {
      await transaction("tier_change").insert(changes)
    }
    return [...customerIds]
  })
}

/**
 * Puts memberships back as they were before a review, unless a later review has built on it.
 * They are left due for another, in case the spend that caused it stays.
 */
export async function undoReviews(sql: Sql, before: readonly Member[], now: Date): Promise<void> {
  for (const member of before) {
    const made = { customer_id: member.customer_id, version: member.version + 1 }
    await sql.transaction(async (transaction) => {
      const undone = await transaction("tier_membership")
        .where(made)
        .update({
          ...columnsOf(member),
          version: made.version + 1,
          review_at: now,
          unfollowed: true,
          outbox: transaction.raw(
            `jsonb_path_query_array(outbox, '$[*] \\? (@.version != $made)', ?)`,
            [{ made: made.version }]
          ),
          updated_at: now,
        })
      if (undone > 0) {
        await transaction("tier_change").where(made).delete()
      }
    })
  }
}

/** Customers whose end date or notice has come, or whose effects a crash left behind. */
export async function dueCustomers(
  sql: Sql,
  after: string,
  limit: number,
  now: Date
): Promise<string[]> {
  const due = await rows<{ customer_id: string }>(
    sql,
    `select customer_id from tier_membership
    where (review_at <= :now or unfollowed) and customer_id > :after
    order by customer_id limit :limit`,
    { after, limit, now }
  )
  return due.map((row) => row.customer_id)
}
