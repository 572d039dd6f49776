// A holdout compares customers who bought nothing too, and only Medusa's own table has them all.
// Who is compared must not depend on the offer's effect, so nobody is chosen by what they did with it.
import type { MedusaContainer } from "@medusajs/framework/types"
import { holdoutThreshold } from "../../core/offers/holdout"
import type { Comparison } from "../../core/offers/holdout-runs"
import type { GroupSpend } from "../../core/offers/lift"
import type { Offer } from "../../core/offers/types"
import type { Program } from "../../core/program"
import { allOf, joined, sql, type Sql } from "../../utils/sql"
import { storeDb } from "./store-db"

export interface HoldoutGroups {
  offered: GroupSpend
  held_out: GroupSpend
}

type ExcludedGroups = Pick<Program, "excluded_customer_group_ids">

const NOBODY: GroupSpend = { customers: 0, buyers: 0, total: 0, squares: 0 }

/** `isHeldOut` in SQL, for a customer who is not a guest. */
export function heldOutSql(offerId: string, share: number, customerId: Sql): Sql {
  const hash = sql`sha256(convert_to(${`${offerId}:`}::text || ${customerId}, 'UTF8'))`
  const threshold = Buffer.alloc(4)
  threshold.writeUInt32BE(holdoutThreshold(share))
  return sql`substring(${hash} for 4) < decode(${threshold.toString("hex")}, 'hex')`
}

/** What everyone who could have had an offer spent, on each side of its holdout. */
export async function holdoutGroups(
  container: MedusaContainer,
  offer: Offer,
  comparison: Comparison,
  { currency_code, program }: { currency_code: string; program: ExcludedGroups }
): Promise<HoldoutGroups> {
  const db = storeDb(container)
  if (!(await db.hasTable("customer")) || !(await db.hasTable("loyalty_purchase"))) {
    return { offered: NOBODY, held_out: NOBODY }
  }
  const rows = await db.rows<GroupSpend & { is_held_out: boolean }>(sql`
    select ${heldOutSql(offer.id, comparison.share, sql`customer.id`)} as is_held_out,
      count(*) as customers, count(*) filter (where spend > 0) as buyers,
      coalesce(sum(spend), 0)::float8 as total, coalesce(sum(spend * spend), 0)::float8 as squares
    from customer left join (${spendOf(comparison, currency_code)}) spent on buyer = customer.id
    where (customer.created_at < ${comparison.ended_at} or buyer is not null)
      and (customer.deleted_at is null or customer.deleted_at > ${comparison.started_at})
      and ${canTrigger(offer, comparison)} and ${wasInAudience(offer, comparison)}
      and ${tookPart(program, comparison)}
    group by 1`)
  return {
    offered: rows.find((row) => !row.is_held_out) ?? NOBODY,
    held_out: rows.find((row) => row.is_held_out) ?? NOBODY,
  }
}

/** A Medusa order gets the offers of when it was placed, and a till's those of when it is recorded. */
const MATCHED_AT = sql`case when order_id is null then purchase.created_at else occurred_at end`

/** By customer. A purchase stays with its first owner, since their holdout decided its offers. */
function spendOf({ runs, from, to }: Comparison, currencyCode: string): Sql {
  const inRuns = runs.map(({ since, until }) =>
    allOf(sql`${MATCHED_AT} >= ${since}`, until && sql`${MATCHED_AT} < ${until}`)
  )
  // `updated_at` only lets an index skip the purchases from before the holdout.
  return sql`
    select coalesce(former_customer_ids[1], customer_id) as buyer, sum(spend) as spend
    from loyalty_purchase purchase
    where currency_code = ${currencyCode} and occurred_at >= ${from} and occurred_at < ${to}
      and updated_at >= ${runs[0].since} and (${joined(inRuns, " or ")})
    group by 1`
}

function canTrigger({ trigger }: Offer, { started_at }: Comparison): Sql {
  const purchases = sql`select from loyalty_purchase purchase where customer_id = customer.id`
  // A customer who is not registered gets offers at a till, but none for a guest's order.
  const isKnown = sql`(
    has_account or created_by is not null or buyer is not null or exists (${purchases})
  )`
  return allOf(
    ["signup", "birthday", "tier_reached"].includes(trigger.type) ? sql`has_account` : isKnown,
    trigger.type === "signup" && sql`customer.created_at >= ${started_at}`,
    trigger.type === "purchase" &&
      trigger.first_purchase &&
      sql`not exists (${purchases} and bought and ${MATCHED_AT} < ${started_at})`
  )
}

/** Whether a customer was in the audience at some time. They saw nothing of the offer before that. */
function wasInAudience({ audience }: Offer, { started_at, ended_at }: Comparison): Sql {
  const { tier_ids, customer_group_ids, min_age, max_age } = audience
  const changes = sql`tier_change where customer_id = customer.id and occurred_at > ${started_at}`
  const yearsBefore = (at: Date, years: number): Sql =>
    sql`${at}::timestamptz - ${years}::int * interval '1 year'`
  return allOf(
    tier_ids.length > 0 &&
      sql`(
        coalesce(
          (select coalesce(from_tier_id, '') from ${changes} order by version limit 1),
          (select tier_id from tier_membership where customer_id = customer.id)
        ) = any(${tier_ids})
        or exists (select from ${changes} and occurred_at < ${ended_at} and to_tier_id = any(${tier_ids}))
      )`,
    customer_group_ids.length > 0 &&
      sql`customer.id in (${inGroups(customer_group_ids, ended_at)})`,
    // A birthday that has no year is stored in the year 4, and so is older than any age.
    (min_age !== null || max_age !== null) &&
      sql`customer.id in (
        select customer_id from loyalty_profile
        where birthday <= ${yearsBefore(ended_at, min_age ?? 0)}
          and birthday > ${yearsBefore(started_at, (max_age ?? 150) + 1)}
      )`
  )
}

/** Leaves out those who were not members from start to end. */
function tookPart(program: ExcludedGroups, { started_at, ended_at }: Comparison): Sql {
  const groupIds = program.excluded_customer_group_ids
  return allOf(
    sql`not exists (
      select from loyalty_exclusion exclusion
      where customer_id = customer.id and customer_group_id is null
        and started_at <= ${started_at}
        and (exclusion.ended_at is null or exclusion.ended_at >= ${ended_at})
    )`,
    groupIds.length > 0 &&
      sql`not exists (${inGroups(groupIds, started_at)} and customer_id = customer.id)`
  )
}

function inGroups(groupIds: string[], joinedBy: Date): Sql {
  return sql`
    select customer_id from customer_group_customer place
    where customer_group_id = any(${groupIds}) and place.deleted_at is null
      and place.created_at <= ${joinedBy}`
}
