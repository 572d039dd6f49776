import { rows, type Sql } from "./sql"
import type { HeldTier, HistoryLine, PromotionRights } from "./types"

const FIELDS = "tier.id, tier.name, tier.earn_multiplier, tier.promo_id"

// Reading the claims makes a lapse count on time, whether or not a sweep has run.
const HELD = `select ${FIELDS}
  from tier_membership, jsonb_array_elements(claims) with ordinality as claims (claim, place)
  join tier on tier.id = claim->>'tier_id' and tier.deleted_at is null
  where customer_id = :customerId and coalesce((claim->>'until')::timestamptz > :at, true)
  order by place limit 1`

export async function heldTier(sql: Sql, customerId: string, at: Date): Promise<HeldTier | null> {
  return (await rows<HeldTier>(sql, HELD, { customerId, at }))[0] ?? null
}

export async function tierAt(sql: Sql, customerId: string, at: Date): Promise<HeldTier | null> {
  const [tier] = await rows<HeldTier>(
    sql,
    `with next_change as (
      select from_tier_id from tier_change
      where customer_id = :customerId and occurred_at > :at order by version limit 1)
    select ${FIELDS} from next_change join tier on tier.id = from_tier_id
    union all
    select * from (${HELD}) held where not exists (select from next_change)`,
    { customerId, at }
  )
  return tier ?? null
}

export async function promotionRights(
  sql: Sql,
  customerId: string | null,
  at: Date
): Promise<PromotionRights> {
  const [rights] = await rows<PromotionRights>(
    sql,
    `select
      array(select promo_id from tier where promo_id is not null and deleted_at is null) as reserved,
      (select promo_id from (${HELD}) held) as own,
      (select promo_id from tier_membership where customer_id = :customerId) as previous`,
    { customerId, at }
  )
  return rights
}

export function history(sql: Sql, customerId: string, limit: number): Promise<HistoryLine[]> {
  const named = (column: string): string =>
    `(select json_build_object('id', id, 'name', name) from tier where id = ${column})`
  return rows<HistoryLine>(
    sql,
    `select id, reason, actor_id, occurred_at,
      ${named("from_tier_id")} as from_tier, ${named("to_tier_id")} as to_tier
    from tier_change where customer_id = :customerId order by version desc limit :limit`,
    { customerId, limit }
  )
}
