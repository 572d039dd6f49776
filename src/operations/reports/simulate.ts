import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { type Outcome, type Scenario, Simulation } from "../../core/reports/simulation"
import { checkTierLevel, ladderOf } from "../../core/tiers/ladder"
import { checkSettings } from "../../core/tiers/window"
import { findCustomers } from "../../medusa/customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { asTierLevel } from "../../modules/tier/snapshot"
import type { LadderTier } from "../../modules/tier/types"
import { enforce, invalid, notFound } from "../../utils/errors"
import { id, limitedList } from "../../utils/input"
import { learnProducts } from "../earning/line-rules"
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
  const { ladder, settings } = await tiersOf(container).snapshot()
  const today = { program, ladder, window: { ...settings, time_zone: program.time_zone } }
  const { from = null, to = null } = spanOf(proposal, program.time_zone)
  const span = { from, at: to ? new Date(to.getTime() - 1) : new Date() }
  const current = new Simulation(today, span)
  const proposed = new Simulation(scenarioOf(proposal, today), span)

  for await (const page of loyaltyOf(container).scans.purchases(to)) {
    const customers = await findCustomers(container, [...new Set(page.map((it) => it.customer_id))])
    const alive = new Set(customers.map((customer) => customer.id))
    const lines = page.flatMap((purchase) => purchase.state.lines)
    await Promise.all(
      [current, proposed].map(({ rules }) => learnProducts(container, rules, lines))
    )
    for (const purchase of page) {
      const deleted = !alive.has(purchase.customer_id)
      current.play(purchase, { deleted })
      proposed.play(purchase, { deleted })
    }
  }
  return { current: current.finish(), proposed: proposed.finish() }
}

/** Applies a proposal to today's settings, with the same checks as saving it. */
function scenarioOf(proposal: Proposal, today: Scenario & { ladder: LadderTier[] }): Scenario {
  const program = { ...today.program, ...proposal.program }
  const window = { ...today.window, ...proposal.tier_settings, time_zone: program.time_zone }
  const tiers = proposal.tiers?.map((tier, index) => tierLevelOf(tier, index, today.ladder))
  if (tiers && new Set(tiers.map((tier) => tier.id)).size < tiers.length) {
    throw invalid("tiers: A tier is listed twice.")
  }
  const changed = tiers?.filter((_, index) => proposal.tiers?.[index].tier_rules) ?? []
  enforce(
    checkSettings(window),
    ...changed.map((tier) => checkTierLevel(tier, tiers?.filter((it) => it !== tier) ?? []))
  )
  return { program, window, ladder: tiers ? ladderOf(tiers) : today.ladder }
}

function tierLevelOf(
  tier: z.output<typeof proposedTier>,
  index: number,
  ladder: readonly LadderTier[]
): Scenario["ladder"][number] {
  const stored = ladder.find((it) => it.id === tier.id)
  if (tier.id && !stored) {
    throw notFound("Tier", tier.id)
  }
  const { name, tier_rules = [], earn_multiplier = 1 } = { ...stored, ...tier }
  if (!name) {
    throw invalid(`tiers[${index}].name: A new tier needs a name.`)
  }
  if (new Set(tier_rules.map((rule) => rule.currency_code)).size < tier_rules.length) {
    throw invalid(`tiers[${index}].tier_rules: A currency has two thresholds.`)
  }
  return asTierLevel({ id: tier.id ?? `proposed_${index + 1}`, name, tier_rules, earn_multiplier })
}
