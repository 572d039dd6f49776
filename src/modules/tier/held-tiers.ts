import type { TierMove } from "../../core/offers/tier-awards"
import type { PromotionRights } from "../../core/tiers/promotions"
import type { Change, TimeSpan } from "../../utils/changes"
import { type Db, type IdCondition, sql, type Sql } from "../../utils/sql"
import type { HeldTier, HistoryLine } from "./types"

const FIELDS = sql`tier.id, tier.name, tier.earn_multiplier, tier.promo_id, tier.customer_group_id,
  tier.translations`

/**
 * The tier held, from the entitlements in the column `claims`. Reading those makes a tier lapse on
 * time, whether or not a sweep has run.
 */
function held(customerId: string | null, at: Date): Sql {
  return sql`
    select ${FIELDS}
    from tier_membership, jsonb_array_elements(claims) with ordinality as listed (claim, place)
    join tier on tier.id = claim->>'tier_id' and tier.deleted_at is null
    where customer_id = ${customerId} and not suspended
      and coalesce((claim->>'until')::timestamptz > ${at}, true)
    order by place limit 1`
}

function named(tierId: Sql): Sql {
  return sql`(select json_build_object('id', id, 'name', name) from tier where id = ${tierId})`
}

/** Questions about customers' tiers. Each is one statement. */
export class HeldTiers {
  constructor(private readonly db: Db) {}

  async heldTier(customerId: string, now: Date): Promise<HeldTier | null> {
    return (await this.db.row<HeldTier>(held(customerId, now))) ?? null
  }

  /** The tier held at an instant that may be past. */
  async tierAt(customerId: string, at: Date): Promise<HeldTier | null> {
    const tier = await this.db.row<HeldTier>(sql`
      with next_change as (
        select from_tier_id from tier_change
        where customer_id = ${customerId} and occurred_at > ${at} order by version limit 1
      )
      select ${FIELDS} from next_change join tier on tier.id = from_tier_id
      union all
      select * from (${held(customerId, at)}) held where not exists (select from next_change)`)
    return tier ?? null
  }

  /** Holds for the customers whose last review gave them this tier or, with null, none. */
  holding(tierId: string | null): IdCondition {
    return (id) => {
      const own = sql`select from tier_membership membership where membership.customer_id = ${id}`
      return tierId
        ? sql`exists (${own} and tier_id = ${tierId})`
        : sql`not exists (${own} and tier_id is not null)`
    }
  }

  /** The tier that each customer's last review gave them. */
  async tierIds(customerIds: string[]): Promise<Map<string, string | null>> {
    const rows = await this.db.rows<{ customer_id: string; tier_id: string | null }>(sql`
      select customer_id, tier_id from tier_membership where customer_id = any(${customerIds})`)
    return new Map(rows.map((row) => [row.customer_id, row.tier_id]))
  }

  promotionRights(customerId: string | null, now: Date): Promise<PromotionRights> {
    return this.db.one(sql`
      select
        array(select promo_id from tier
          where promo_id is not null and deleted_at is null) as reserved,
        (select promo_id from (${held(customerId, now)}) held) as own,
        (select promo_id from tier_membership where customer_id = ${customerId}) as previous`)
  }

  /** Oldest first. Leaving the program and returning to it neither reach nor lose a tier for good. */
  moves(customerId: string): Promise<TierMove[]> {
    return this.db.rows(sql`
      select from_tier_id, to_tier_id, reason, occurred_at from tier_change
      where customer_id = ${customerId} and reason <> 'membership' order by version`)
  }

  /** All customers' tier changes in a time span, sorted by id, starting after `afterId`. */
  changed(time: TimeSpan, afterId: string, limit: number): Promise<Change[]> {
    return this.db.rows(sql`
      select id, customer_id as subject_id, occurred_at as at from tier_change
      where occurred_at between ${time.$gte} and ${time.$lte} and id > ${afterId}
      order by id limit ${limit}`)
  }

  /** Newest first. */
  history(customerId: string, limit: number): Promise<HistoryLine[]> {
    return this.db.rows(sql`
      select id, reason, actor_id, occurred_at,
        ${named(sql`from_tier_id`)} as from_tier, ${named(sql`to_tier_id`)} as to_tier
      from tier_change where customer_id = ${customerId} order by version desc limit ${limit}`)
  }
}
