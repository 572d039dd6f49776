import { asTierLevel } from "../../core/tiers/basis"
import type { Source } from "../../core/tiers/entitlements"
import { ladderOf } from "../../core/tiers/ladder"
import { DEFAULT_TIER_SETTINGS } from "../../core/tiers/window"
import { type Db, sql } from "../../utils/sql"
import type { Member, SettingsRecord, Snapshot, TierRecord } from "./types"

interface MembershipRow {
  customer_id: string
  version: number
  claims: { tier_id: string; source: Source; until: string | null }[]
  granted_tier_id: string | null
  granted_until: string | null
  granted_by: string | null
  inherited_tier_id: string | null
  noticed_for: string | null
  suspended: boolean
}

interface SnapshotRow {
  tiers: TierRecord[] | null
  settings: (Omit<SettingsRecord, "spend_counted_at"> & { spend_counted_at: string | null }) | null
  members: MembershipRow[] | null
}

/** One statement, since every preview and every purchase asks for it. */
export async function readSnapshot(db: Db, customerIds: string[] = []): Promise<Snapshot> {
  const { tiers, settings, members } = await db.one<SnapshotRow>(sql`
    select
      (select json_agg(it) from (
        select id, name, description, color, icon_url, promo_id, customer_group_id, earn_multiplier,
          min_points, min_orders, translations,
          (select coalesce(json_agg(rule order by currency_code), '[]') from (
            select id, lower(currency_code) as currency_code, min_purchase_value
            from tier_rule where tier_id = tier.id and deleted_at is null) rule) as tier_rules
        from tier where deleted_at is null) it) as tiers,
      (select to_json(it) from (
        select basis, "window", window_days, grace_days, time_zone, spend_counted_at, revision,
          reassign_after
        from tier_setting) it) as settings,
      (select json_agg(it) from tier_membership it
        where customer_id = any(${customerIds})) as members`)
  return {
    ladder: ladderOf(
      (tiers ?? []).map((tier) => asTierLevel(tier, settings?.basis ?? DEFAULT_TIER_SETTINGS.basis))
    ),
    settings: {
      ...DEFAULT_TIER_SETTINGS,
      time_zone: "UTC",
      revision: 0,
      reassign_after: null,
      ...settings,
      spend_counted_at: dateOf(settings?.spend_counted_at),
    },
    members: (members ?? []).map(memberOf),
  }
}

function memberOf(row: MembershipRow): Member {
  return {
    customer_id: row.customer_id,
    version: row.version,
    claims: row.claims.map((it) => ({ ...it, until: dateOf(it.until) })),
    grant: row.granted_tier_id
      ? { tier_id: row.granted_tier_id, until: dateOf(row.granted_until), actor_id: row.granted_by }
      : null,
    inherited_tier_id: row.inherited_tier_id,
    noticed_for: dateOf(row.noticed_for),
    suspended: row.suspended,
  }
}

function dateOf(value: string | null | undefined): Date | null {
  return value ? new Date(value) : null
}
