import { heldTierId } from "../../core/tiers/review"
import { quickId } from "../../utils/ids"
import { type Db, json, sql } from "../../utils/sql"
import { underRules } from "./rules-lock"
import type { Member, MemberWrite } from "./types"

const STATE = sql`tier_id, claims, granted_tier_id, granted_until, granted_by, inherited_tier_id,
  noticed_for, suspended`

function stateOf(member: Member): object {
  const { claims, grant, inherited_tier_id, noticed_for, suspended = false } = member
  return {
    tier_id: heldTierId(member),
    claims,
    granted_tier_id: grant?.tier_id ?? null,
    granted_until: grant?.until ?? null,
    granted_by: grant?.actor_id ?? null,
    inherited_tier_id,
    noticed_for,
    suspended,
  }
}

export interface Written {
  customer_id: string
  /** Whether the link, the group, the carts and the events still have to catch up. */
  unfollowed: boolean
}

export class Memberships {
  constructor(private readonly db: Db) {}

  /**
   * Writes each review, unless the rules or the membership have changed since they were read.
   * Returns the customers written. Spend is in another module and cannot be locked, so the
   * membership's version guards it instead: every review raises the version, even without a change.
   */
  async write(revision: number, writes: readonly MemberWrite[], now: Date): Promise<Written[]> {
    if (writes.length === 0) {
      return []
    }
    const members = writes.map(({ member, review_at, events, follow }) => ({
      ...stateOf(member),
      id: quickId("tmem"),
      customer_id: member.customer_id,
      version: member.version + 1,
      review_at,
      unfollowed: follow || events.length > 0,
      outbox: events,
    }))
    const changes = writes.flatMap(({ member: { customer_id }, change }) =>
      change ? { ...change, customer_id } : []
    )
    // Rows are locked in one order everywhere, so that two batches cannot deadlock.
    const writing = (db: Db): Promise<Written[]> =>
      db.rows<Written>(sql`
        with written as (
          insert into tier_membership as kept
            (id, customer_id, ${STATE}, version, review_at, unfollowed, outbox, created_at, updated_at)
          select id, customer_id, ${STATE}, version, review_at, unfollowed, outbox, ${now}, ${now}
          from jsonb_populate_recordset(null::tier_membership, ${json(members)})
          where coalesce((select revision from tier_setting), 0) = ${revision}
          order by customer_id
          on conflict (customer_id) do update set
            (${STATE}, version, review_at, updated_at) =
              (select ${STATE}, version, review_at, updated_at from (select excluded.*) it),
            unfollowed = kept.unfollowed or excluded.unfollowed,
            outbox = kept.outbox || excluded.outbox
          where kept.version = excluded.version - 1
          returning customer_id, version, unfollowed
        ), recorded as (
          insert into tier_change
            (id, customer_id, version, from_tier_id, to_tier_id, reason, actor_id, occurred_at)
          select id, customer_id, written.version, from_tier_id, to_tier_id, reason, actor_id,
            occurred_at
          from jsonb_populate_recordset(null::tier_change, ${json(changes)})
          join written using (customer_id)
        )
        select customer_id, unfollowed from written`)
    // Keeping a membership as it is cannot undo what a change of the rules does to it.
    return writes.every((write) => write.unchanged)
      ? writing(this.db)
      : underRules(this.db, "shared", writing)
  }

  /** All that is stored about a customer, for a data download. */
  storedData(customerId: string): Promise<Record<string, Record<string, unknown>[]>> {
    return this.db.one(sql`
      select
        array(select to_jsonb(own) from tier_membership own where customer_id = ${customerId})
          as tier_memberships,
        array(select to_jsonb(own) from tier_change own where customer_id = ${customerId} order by version)
          as tier_changes`)
  }

  /**
   * The customers due for a review. `change`: their tier has ended, or a crash left its effects
   * unapplied. `notice`: their `review_at` has come.
   */
  async due(kind: "change" | "notice", after: string, limit: number, now: Date): Promise<string[]> {
    const hasEnded = sql`(claims->0->>'until')::timestamptz <= ${now}`
    const isDue =
      kind === "change"
        ? sql`(review_at <= ${now} and ${hasEnded}) or unfollowed`
        : sql`review_at <= ${now}`
    const due = await this.db.rows<{ customer_id: string }>(sql`
      select customer_id from tier_membership
      where (${isDue}) and customer_id > ${after}
      order by customer_id limit ${limit}`)
    return due.map((row) => row.customer_id)
  }
}
