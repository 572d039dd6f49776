import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { CustomerReplay } from "../../core/reports/customer-replay"
import { GlobalLimits } from "../../core/reports/global-limits"
import { type EarningTier, type Outcome, Simulation } from "../../core/reports/simulation"
import { directionOf } from "../../core/reports/tier-changes"
import { loyaltyOf } from "../../medusa/services"
import { learnProducts } from "../earning/line-rules"
import {
  customersWithoutPurchases,
  markSalePrices,
  type NamedCustomer,
  readPastCustomers,
} from "./past-customers"
import { type Proposal, scenariosOf, type simulationBody } from "./proposal"
import { spanOf } from "./span"

/** The longest list of `changes`. */
const MAX_CHANGES = 5_000

export type SimulateInput = z.input<typeof simulationBody>

export interface ChangedCustomer {
  customer_id: string
  email: string | null
  /** The tier under today's settings. */
  from: { id: string; name: string } | null
  /** The tier under the proposed settings. */
  to: { id: string; name: string } | null
}

export interface Comparison {
  current: Outcome
  proposed: Outcome
  /** The customers whose tier would rise and fall: at most 5,000 of each, from `changes_offset` on. */
  changes: {
    gain: ChangedCustomer[]
    lose: ChangedCustomer[]
    /** How many would rise, listed or not. */
    gain_count: number
    /** How many would fall, listed or not. */
    lose_count: number
  }
}

export async function simulate(
  container: MedusaContainer,
  proposal: Proposal
): Promise<Comparison> {
  const scenarios = await scenariosOf(container, proposal)
  const { from = null, to = null } = spanOf(proposal, scenarios[0].program.time_zone)
  const now = new Date()
  const span = { from, at: to ? new Date(to.getTime() - 1) : now, now }
  const limits = scenarios.map(() => new GlobalLimits())
  for (;;) {
    const sides = scenarios.map((scenario, at) => new Simulation(scenario, span, limits[at]))
    const comparison = await replay(container, sides, proposal, to)
    if (!limits.map((it) => it.findEnd()).includes(true)) {
      return comparison
    }
  }
}

/** One pass over the store's history, with one customer's replays in memory at a time. */
async function replay(
  container: MedusaContainer,
  sides: Simulation[],
  proposal: Proposal,
  before: Date | null
): Promise<Comparison> {
  const scenarios = sides.map((side) => side.scenario)
  const changes: Comparison["changes"] = { gain: [], lose: [], gain_count: 0, lose_count: 0 }
  let playing: { customer: NamedCustomer; replays: CustomerReplay[] } | undefined

  const turnTo = (customer?: NamedCustomer): void => {
    if (playing && playing.customer.id !== customer?.id) {
      const { id: customer_id, email } = playing.customer
      const [from, to] = playing.replays.map((it) => it.finish())
      const direction = directionOf(from, to, scenarios[0], scenarios[1])
      if (direction) {
        const place = changes[`${direction}_count`]++ - (proposal.changes_offset ?? 0)
        if (place >= 0 && place < MAX_CHANGES) {
          changes[direction].push({ customer_id, email, from: named(from), to: named(to) })
        }
      }
      playing = undefined
    }
    playing ??= customer && {
      customer,
      replays: sides.map((side) => new CustomerReplay(side, customer)),
    }
  }

  for await (const page of loyaltyOf(container).scans.purchases(before)) {
    const ids = [...new Set(page.map((it) => it.customer_id))]
    const lines = page.flatMap((purchase) => purchase.state.lines)
    const [customers] = await Promise.all([
      readPastCustomers(container, ids, scenarios),
      sides.some(({ rules }) => rules.needsSalePrices) && markSalePrices(container, page),
      ...sides.map(({ needsProductFacts, rules: { products } }) =>
        learnProducts(container, { needsProductFacts, products }, lines)
      ),
    ])
    for (const purchase of page) {
      turnTo(customers.get(purchase.customer_id))
      playing?.replays.forEach((it) => it.play(purchase))
    }
  }
  if (reachesEveryone(proposal, sides)) {
    for await (const ids of customersWithoutPurchases(container, sides[0].span.at, before)) {
      const customers = await readPastCustomers(container, ids, scenarios)
      customers.forEach((customer) => turnTo(customer))
    }
  }
  turnTo(undefined)
  return { current: sides[0].finish(), proposed: sides[1].finish(), changes }
}

/** Whether a customer who has bought nothing could win an award, or change their tier. */
function reachesEveryone(
  { tiers, tier_settings, program }: Proposal,
  sides: Simulation[]
): boolean {
  const triggers = sides.flatMap(({ scenario }) => scenario.offers.map((it) => it.trigger.type))
  return (
    Boolean(tiers ?? tier_settings ?? program?.excluded_customer_group_ids) ||
    triggers.some((type) => ["signup", "birthday", "tier_reached"].includes(type))
  )
}

function named(tier: EarningTier | undefined): ChangedCustomer["from"] {
  return tier ? { id: tier.id, name: tier.name } : null
}
