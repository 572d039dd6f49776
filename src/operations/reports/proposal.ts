import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { isReplayable, type Offer } from "../../core/offers/types"
import type { Scenario } from "../../core/reports/simulation"
import { asTierLevel, BASES, checkThresholds, type TierThresholds } from "../../core/tiers/basis"
import { ladderOf } from "../../core/tiers/ladder"
import { checkSettings } from "../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { LadderTier } from "../../modules/tier/types"
import { enforce, invalid, notFound } from "../../utils/errors"
import { id, limitedList } from "../../utils/input"
import { count, LISTING_DEFAULTS, withChanges } from "../listings/schemas"
import { checkReferences } from "../offers/check-references"
import { offerChanges } from "../offers/schemas"
import { checkParticipation } from "../program/check-participation"
import { checkRuleIds } from "../program/check-rule-ids"
import { loadProgram, mainRate } from "../program/load-program"
import { programChanges } from "../program/schemas"
import { settingsChanges, tierChanges } from "../tiers/schemas"
import { spanFields } from "./span"

const MAX_TIERS = 100
const MAX_OFFERS = 1_000

/** A new tier or, with an `id`, the changes to an existing tier. */
const proposedTier = tierChanges.extend({ id: id.optional() })

export const simulationBody = spanFields.extend({
  program: programChanges.optional(),
  /** The whole ladder. */
  tiers: limitedList(proposedTier, MAX_TIERS, "tiers").optional(),
  tier_settings: settingsChanges.optional(),
  /** All the offers, each new or with an `id`. */
  offers: limitedList(offerChanges.extend({ id: id.optional() }), MAX_OFFERS, "offers").optional(),
  /** How many customers each list of `changes` skips. */
  changes_offset: count.optional(),
})

export type Proposal = z.output<typeof simulationBody>

type Rules = Pick<Scenario, "program" | "ladder" | "window">

/** Today's settings, and the same with a proposal applied, which is checked as if it were saved. */
export async function scenariosOf(
  container: MedusaContainer,
  proposal: Proposal
): Promise<[current: Scenario, proposed: Scenario]> {
  const program = await loadProgram(container)
  await checkRuleIds(container, proposal.program?.product_rules, program, "program.")
  await checkParticipation(container, proposal.program ?? {}, program)
  const { ladder, settings } = await tiersOf(container).snapshot()
  const today = { program, ladder, window: { ...settings, time_zone: program.time_zone } }
  const changed = rulesOf(proposal, today)
  // Without `offers`, neither side has any.
  const listed = proposal.offers ? await loyaltyOf(container).offers.all({}, null) : []
  const offers = listed.map(({ item }) => item)
  const proposed = await offersOf(container, proposal, offers, changed)
  const complete = async (rules: Rules, all: Offer[]): Promise<Scenario> => ({
    ...rules,
    offers: all.filter(({ trigger }) => isReplayable(trigger.type)),
    main_currency: (await mainRate(container, rules.program))?.currency_code ?? "",
  })
  return [await complete(today, offers), await complete(changed, proposed)]
}

async function offersOf(
  container: MedusaContainer,
  { offers: proposed = [] }: Proposal,
  today: Offer[],
  { ladder }: Rules
): Promise<Offer[]> {
  const offers: Offer[] = []
  for (const [index, { id, ...changes }] of proposed.entries()) {
    const path = `offers[${index}].`
    const stored = today.find((it) => it.id === id)
    const missing = (["name", "trigger", "award"] as const).find((field) => !changes[field])
    if (id && !stored) {
      throw notFound("Offer", id)
    }
    if (!stored && missing) {
      throw invalid(`${path}${missing}: A new offer needs a name, a trigger and an award.`)
    }
    if (offers.some((it) => it.id === id)) {
      throw invalid("offers: An offer is listed twice.")
    }
    await checkReferences(container, changes, { path, ladder })
    const start =
      stored ?? ({ ...LISTING_DEFAULTS, holdout_share: 0, id: `proposed_${index + 1}` } as Offer)
    offers.push(withChanges(start, changes, path))
  }
  // Of two equal multipliers the older offer's wins, and a new offer would be the youngest.
  const age = ({ id }: Offer): number =>
    today.findIndex((it) => it.id === id) + 1 || today.length + 1
  return offers.sort((a, b) => age(a) - age(b))
}

function rulesOf(proposal: Proposal, today: Rules & { ladder: LadderTier[] }): Rules {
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
