import { generateEntityId } from "@medusajs/framework/utils"
import { BASES, checkThresholds } from "../../core/tiers/basis"
import { enforce, invalid, notFound } from "../../utils/errors"
import { assignments, columnsAndValues, type Db, json, sql } from "../../utils/sql"
import type { TierBasis } from "../../wire/tiers"
import { underRules } from "./rules-lock"
import { given, startReassignment } from "./settings"
import { readSnapshot } from "./snapshot"
import type { LadderTier, NewTier, TierChanges, TierRecord, TierRuleInput } from "./types"

export function findTier(ladder: readonly LadderTier[], id: string): TierRecord {
  const tier = ladder.find((it) => it.id === id)
  if (!tier) {
    throw notFound("Tier", id)
  }
  const { thresholds, ...record } = tier
  return record
}

/** Writes tiers. Each write checks the thresholds, and starts a reassignment if one is needed. */
export class Ladder {
  constructor(private readonly db: Db) {}

  add({ tier_rules = [], ...fields }: NewTier, now: Date): Promise<TierRecord> {
    return underRules(this.db, "alone", async (db) => {
      const id = generateEntityId(undefined, "tier")
      const { ladder } = await readSnapshot(db)
      const rules = checkedRules(tier_rules)
      enforce(checkThresholds({ ...fields, id, tier_rules: rules }, ladder, BASES))
      const row = { ...columnsOf(fields), id, created_at: now, updated_at: now }
      await db.run(sql`insert into tier ${columnsAndValues(row)}`)
      await replaceRules(db, id, rules, now)
      await startReassignment(db, now)
      return readTier(db, id)
    })
  }

  /**
   * `unchecked` skips the check against other tiers, so that a rollback can restore old thresholds.
   */
  change(
    id: string,
    { tier_rules, ...fields }: TierChanges,
    now: Date,
    { unchecked = false } = {}
  ): Promise<{ before: TierRecord; after: TierRecord }> {
    return underRules(this.db, "alone", async (db) => {
      const { ladder } = await readSnapshot(db)
      const before = findTier(ladder, id)
      const values = assignments({ ...columnsOf(fields), updated_at: now })
      await db.run(sql`update tier set ${values} where id = ${id}`)
      if (tier_rules && rulesText(tier_rules) !== rulesText(before.tier_rules)) {
        await replaceRules(db, id, checkedRules(tier_rules), now)
      }
      const after = await readTier(db, id)
      const moved = BASES.filter((it) => thresholdText(after, it) !== thresholdText(before, it))
      const others = unchecked ? [] : ladder.filter((tier) => tier.id !== id)
      enforce(checkThresholds(after, others, moved))
      if (effectsText(after) !== effectsText(before)) {
        await startReassignment(db, now)
      }
      return { before, after }
    })
  }

  /** The row stays, so that the history of its members can still name it. */
  remove(id: string, actorId: string | null, now: Date): Promise<void> {
    return underRules(this.db, "alone", async (db) => {
      await readTier(db, id)
      await db.run(sql`update tier set deleted_at = ${now}, actor_id = ${actorId} where id = ${id}`)
      await db.run(sql`
        update tier_rule set deleted_at = ${now} where tier_id = ${id} and deleted_at is null`)
      await startReassignment(db, now)
    })
  }

  bringBack(id: string, now: Date): Promise<void> {
    return underRules(this.db, "alone", async (db) => {
      await db.run(sql`
        update tier_rule set deleted_at = null from tier
        where tier.id = ${id} and tier_id = tier.id and tier_rule.deleted_at = tier.deleted_at`)
      await db.run(sql`update tier set deleted_at = null where id = ${id}`)
      await startReassignment(db, now)
    })
  }
}

async function readTier(db: Db, id: string): Promise<TierRecord> {
  return findTier((await readSnapshot(db)).ladder, id)
}

function rulesText(rules: readonly TierRuleInput[]): string {
  return rules
    .map((rule) => `${rule.currency_code.toLowerCase()} ${rule.min_purchase_value}`)
    .sort()
    .join()
}

function thresholdText(
  { tier_rules, min_points, min_orders }: TierRecord,
  basis: TierBasis
): string {
  return String({ spend: rulesText(tier_rules), points: min_points, orders: min_orders }[basis])
}

/** What decides who is a member, and what members are given. */
function effectsText(tier: TierRecord): string {
  const thresholds = BASES.map((basis) => thresholdText(tier, basis))
  return [...thresholds, tier.promo_id, tier.customer_group_id].join("|")
}

function columnsOf({ translations, ...fields }: Omit<TierChanges, "tier_rules">): object {
  return given({ ...fields, translations: translations && json(translations) })
}

function checkedRules(proposed: readonly TierRuleInput[]): TierRuleInput[] {
  const seen = new Set<string>()
  return proposed.map(({ currency_code, min_purchase_value }) => {
    const code = currency_code.toLowerCase()
    if (seen.has(code)) {
      throw invalid(`tier_rules lists ${code.toUpperCase()} twice.`)
    }
    seen.add(code)
    return { currency_code: code, min_purchase_value }
  })
}

async function replaceRules(
  db: Db,
  tier_id: string,
  rules: readonly TierRuleInput[],
  now: Date
): Promise<void> {
  await db.run(sql`delete from tier_rule where tier_id = ${tier_id} and deleted_at is null`)
  for (const rule of rules) {
    const row = {
      ...rule,
      id: generateEntityId(undefined, "trule"),
      tier_id,
      raw_min_purchase_value: json({ value: String(rule.min_purchase_value), precision: 20 }),
      created_at: now,
      updated_at: now,
    }
    await db.run(sql`insert into tier_rule ${columnsAndValues(row)}`)
  }
}
