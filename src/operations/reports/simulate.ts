import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { type Outcome, type Scenario, Simulation } from "../../core/reports/simulation"
import { asTierLevel, BASES, checkThresholds, type TierThresholds } from "../../core/tiers/basis"
import { ladderOf } from "../../core/tiers/ladder"
import { checkSettings } from "../../core/tiers/window"
import { findCustomers } from "../../medusa/customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { LadderTier } from "../../modules/tier/types"
import { enforce, invalid, notFound } from "../../utils/errors"
import { id, limitedList } from "../../utils/input"
import { learnProducts } from "../earning/line-rules"
import { readExclusions } from "../members/membership"
import { checkParticipation } from "../program/check-participation"
import { checkRuleIds } from "../program/check-rule-ids"
import { loadProgram } from "../program/load-program"
import { programChanges } from "../program/schemas"
import { settingsChanges, tierChanges } from "../tiers/schemas"
import { spanFields, spanOf } from "./span"

const MAX_TIERS = 100

/** A new tier or, with an `id`, the changes to an existing tier. */
const proposedTier = tierChanges.extend({ id: id.optional() })

export const simulationBody = spanFields.extend({
  program: programChanges.optional(),
  /** The whole ladder. */
  tiers: limitedList(proposedTier, MAX_TIERS, "tiers").optional(),
  tier_settings: settingsChanges.optional(),
})

export type SimulateInput = z.input<typeof simulationBody>

type Proposal = z.output<typeof simulationBody>

export interface Comparison {
  current: Outcome
  proposed: Outcome
}

export async function simulate(
  container: MedusaContainer,
  proposal: Proposal
): Promise<Comparison> {
  const program = await loadProgram(container)
  await checkRuleIds(container, proposal.program?.product_rules, program, "program.")
  await checkParticipation(container, proposal.program ?? {}, program)
  const { ladder, settings } = await tiersOf(container).snapshot()
  const today = { program, ladder, window: { ...settings, time_zone: program.time_zone } }
  const { from = null, to = null } = spanOf(proposal, program.time_zone)
  const now = new Date()
  const span = { from, at: to ? new Date(to.getTime() - 1) : now, now }
  const excluded_customer_group_ids = [program, proposal.program].flatMap(
    (it) => it?.excluded_customer_group_ids ?? []
  )
  const current = new Simulation(today, span)
  const proposed = new Simulation(scenarioOf(proposal, today), span)

  for await (const page of loyaltyOf(container).scans.purchases(to)) {
    const ids = [...new Set(page.map((it) => it.customer_id))]
    const [customers, exclusions] = await Promise.all([
      findCustomers(container, ids),
      readExclusions(container, ids, { excluded_customer_group_ids }),
    ])
    const alive = new Set(customers.map((customer) => customer.id))
    const lines = page.flatMap((purchase) => purchase.state.lines)
    await Promise.all(
      [current, proposed].map(({ rules }) => learnProducts(container, rules, lines))
    )
    for (const purchase of page) {
      const { customer_id } = purchase
      const buyer = { deleted: !alive.has(customer_id), exclusions: exclusions.get(customer_id) }
      current.play(purchase, buyer)
      proposed.play(purchase, buyer)
    }
  }
  return { current: current.finish(), proposed: proposed.finish() }
}

/** Applies a proposal to today's settings, with the same checks as saving it. */
function scenarioOf(proposal: Proposal, today: Scenario & { ladder: LadderTier[] }): Scenario {
  const program = { ...today.program, ...proposal.program }
  const window = { ...today.window, ...proposal.tier_settings, time_zone: program.time_zone }
  const tiers = proposal.tiers?.map((tier, index) => proposedOf(tier, index, today.ladder))
  if (tiers && new Set(tiers.map((tier) => tier.id)).size < tiers.length) {
    throw invalid("tiers: A tier is listed twice.")
  }
  const checks = (tiers ?? []).map((tier, index, all) => {
    const {
      tier_rules: spend,
      min_points: points,
      min_orders: orders,
    } = proposal.tiers?.[index] ?? {}
    const changed = BASES.filter((basis) => ({ spend, points, orders })[basis] !== undefined)
    return checkThresholds(
      tier,
      all.filter((it) => it !== tier),
      changed
    )
  })
  enforce(checkSettings(window), ...checks)
  const ladder = (tiers ?? today.ladder).map((tier) => asTierLevel(tier, window.basis))
  return { program, window, ladder: ladderOf(ladder) }
}

function proposedOf(
  tier: z.output<typeof proposedTier>,
  index: number,
  ladder: readonly LadderTier[]
): TierThresholds & { earn_multiplier: number } {
  const stored = ladder.find((it) => it.id === tier.id)
  if (tier.id && !stored) {
    throw notFound("Tier", tier.id)
  }
  const {
    name,
    tier_rules = [],
    earn_multiplier = 1,
    min_points,
    min_orders,
  } = { ...stored, ...tier }
  if (!name) {
    throw invalid(`tiers[${index}].name: A new tier needs a name.`)
  }
  if (new Set(tier_rules.map((rule) => rule.currency_code)).size < tier_rules.length) {
    throw invalid(`tiers[${index}].tier_rules: A currency has two thresholds.`)
  }
  return {
    id: tier.id ?? `proposed_${index + 1}`,
    name,
    tier_rules,
    min_points,
    min_orders,
    earn_multiplier,
  }
}
