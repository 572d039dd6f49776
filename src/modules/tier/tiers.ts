import { generateEntityId, MedusaError } from "@medusajs/framework/utils"
import { refusal } from "../../core/refusal"
import { checkRung } from "../../core/tiers/ladder"
import { refuseIf } from "./refuse"
import { startReassignment } from "./settings"
import { asRung, readSnapshot } from "./snapshot"
import { type Sql, underRules } from "./sql"
import type { LadderTier, NewTier, TierChanges, TierRecord, TierRuleInput } from "./types"

export function findTier(ladder: readonly LadderTier[], id: string): LadderTier {
  const tier = ladder.find((it) => it.id === id)
  if (!tier) {
    throw new MedusaError(MedusaError.Types.NOT_FOUND, `Tier with id: ${id} was not found`)
  }
  return tier
}

export function recordOf({ thresholds: _thresholds, ...record }: LadderTier): TierRecord {
  return record
}

export function addTier(sql: Sql, input: NewTier, now: Date): Promise<TierRecord> {
  return underRules(sql, "alone", async (transaction) => {
    const id = generateEntityId(undefined, "tier")
    const { tier_rules = [], ...fields } = input
    const { ladder } = await readSnapshot(transaction)
    const rules = checkedRules({ id, name: fields.name }, tier_rules, ladder)
    await transaction("tier").insert({ ...fields, id, created_at: now, updated_at: now })
    await replaceRules(transaction, id, rules, now)
    await startReassignment(transaction, now)
    return recordOf(findTier((await readSnapshot(transaction)).ladder, id))
  })
}

/** `unchecked` is for putting back rules that were there before, whatever their faults. */
export function changeTier(
  sql: Sql,
  id: string,
  { tier_rules, ...fields }: TierChanges,
  now: Date,
  { unchecked = false } = {}
): Promise<{ before: TierRecord; after: TierRecord }> {
  return underRules(sql, "alone", async (transaction) => {
    const { ladder } = await readSnapshot(transaction)
    const before = recordOf(findTier(ladder, id))
    await transaction("tier")
      .where({ id })
      .update({ ...fields, updated_at: now })
    if (tier_rules && rulesText(tier_rules) !== rulesText(before.tier_rules)) {
      const others = unchecked ? [] : ladder.filter((tier) => tier.id !== id)
      const rules = checkedRules({ id, name: fields.name ?? before.name }, tier_rules, others)
      await replaceRules(transaction, id, rules, now)
    }
    const after = recordOf(findTier((await readSnapshot(transaction)).ladder, id))
    if (effectsText(after) !== effectsText(before)) {
      await startReassignment(transaction, now)
    }
    return { before, after }
  })
}

/** The row stays, so that the history of its members can still name it. */
export function removeTier(sql: Sql, id: string, now: Date): Promise<void> {
  return underRules(sql, "alone", async (transaction) => {
    findTier((await readSnapshot(transaction)).ladder, id)
    await transaction("tier").where({ id }).update({ deleted_at: now })
    await transaction("tier_rule")
      .where({ tier_id: id, deleted_at: null })
      .update({ deleted_at: now })
    await startReassignment(transaction, now)
  })
}

export function bringBackTier(sql: Sql, id: string, now: Date): Promise<void> {
  return underRules(sql, "alone", async (transaction) => {
    await transaction("tier_rule")
      .where({ tier_id: id, deleted_at: transaction("tier").where({ id }).select("deleted_at") })
      .update({ deleted_at: null })
    await transaction("tier").where({ id }).update({ deleted_at: null })
    await startReassignment(transaction, now)
  })
}

function rulesText(rules: readonly TierRuleInput[]): string {
  return rules
    .map((rule) => `${rule.currency_code.toLowerCase()} ${rule.min_purchase_value}`)
    .sort()
    .join()
}

/** What decides who is a member, and what members are given. */
function effectsText({ tier_rules, promo_id, customer_group_id }: TierRecord): string {
  return [rulesText(tier_rules), promo_id, customer_group_id].join("|")
}

function checkedRules(
  tier: { id: string; name: string },
  given: readonly TierRuleInput[],
  others: readonly LadderTier[]
): TierRuleInput[] {
  const seen = new Set<string>()
  const tier_rules = given.map(({ currency_code, min_purchase_value }) => {
    const code = currency_code.toLowerCase()
    if (seen.has(code)) {
      refuseIf(refusal("invalid_request", `tier_rules lists ${code.toUpperCase()} twice.`))
    }
    seen.add(code)
    return { currency_code: code, min_purchase_value }
  })
  refuseIf(checkRung(asRung({ ...tier, tier_rules }), others))
  return tier_rules
}

async function replaceRules(
  transaction: Sql,
  tier_id: string,
  rules: readonly TierRuleInput[],
  now: Date
): Promise<void> {
  await transaction("tier_rule").where({ tier_id, deleted_at: null }).delete()
  if (rules.length > 0) {
    await transaction("tier_rule").insert(
      rules.map((rule) => ({
        ...rule,
        id: generateEntityId(undefined, "trule"),
        tier_id,
        raw_min_purchase_value: { value: String(rule.min_purchase_value), precision: 20 },
        created_at: now,
        updated_at: now,
      }))
    )
  }
}
