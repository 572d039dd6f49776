import type { MedusaContainer } from "@medusajs/framework/types"
import { toNumber } from "../../core/decimal"
import { translated } from "../../core/listing"
import type { Refusal } from "../../core/refusal"
import { countOf, type TierOrder } from "../../core/tiers/basis"
import {
  entitlementAt,
  type Source,
  type TierEntitlement,
  tierFor,
} from "../../core/tiers/entitlements"
import { progressOf } from "../../core/tiers/progress"
import { floorsOf, type MemberState, NEW_MEMBER } from "../../core/tiers/review"
import type { Spend } from "../../core/tiers/window"
import { tiersOf } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import type { HistoryLine, LadderTier, Snapshot, TierRecord } from "../../modules/tier/types"
import type { NextTier as WireNextTier, TierName, TierOutlook } from "../../wire/tiers"
import { isMember } from "../members/membership"
import { readSpends, rulesOf } from "./rules"

const HISTORY_LINES = 100

/** What a shopper may know of a tier. Its promotion's code is not among it. */
export type PublicTier = Omit<TierRecord, "promo_id" | "customer_group_id">

export interface NextTier extends Omit<WireNextTier<PublicTier>, "expires_at"> {
  expires_at: Date | null
}

export interface Membership extends Omit<NextTier, "current_tier"> {
  customer_id: string
  tier_id: string | null
  tier: PublicTier | null
  source: Source | null
  grant: { tier: PublicTier; expires_at: Date | null } | null
  history: HistoryLine[]
}

export function publicTier({
  promo_id,
  customer_group_id,
  thresholds,
  ...tier
}: LadderTier): PublicTier {
  return tier
}

export function inLocale(snapshot: Snapshot, locale: string | undefined): Snapshot {
  return { ...snapshot, ladder: snapshot.ladder.map((tier) => translated(tier, locale)) }
}

/** The same answer as the tier service's `heldTier`, from a snapshot of one customer. */
function heldIn(
  { ladder, members }: Snapshot,
  now: Date
): { member: MemberState; entitlement: TierEntitlement | null; tier: LadderTier | null } {
  const member = members.at(0) ?? NEW_MEMBER
  const standing = member.claims.filter((entitlement) =>
    ladder.some(({ id }) => id === entitlement.tier_id)
  )
  const entitlement = member.suspended ? null : entitlementAt(standing, now)
  return { member, entitlement, tier: ladder.find(({ id }) => id === entitlement?.tier_id) ?? null }
}

/** A customer's snapshot. Their tier is suspended at once, even before a review has noticed. */
async function snapshotOf(container: MedusaContainer, customerId: string): Promise<Snapshot> {
  const snapshot = await tiersOf(container).snapshot([customerId])
  if (snapshot.members.length === 0) {
    return snapshot
  }
  const suspended = !(await isMember(container, customerId))
  return { ...snapshot, members: snapshot.members.map((member) => ({ ...member, suspended })) }
}

async function spendsIn(
  container: MedusaContainer,
  snapshot: Snapshot,
  customerId: string,
  now: Date
): Promise<Spend[]> {
  return (await readSpends(container, snapshot, [customerId], now)).get(customerId) ?? []
}

function nextTierOf(
  snapshot: Snapshot,
  spends: Spend[],
  currency_code: string,
  now: Date
): NextTier {
  const { entitlement, tier } = heldIn(snapshot, now)
  const { spend, next, share, to_keep } = progressOf(
    rulesOf(snapshot),
    entitlement,
    spends,
    currency_code,
    now
  )
  const current_purchase_value = toNumber(spend)
  return {
    current_tier: tier && publicTier(tier),
    basis: snapshot.settings.basis,
    current_purchase_value,
    currency_code,
    progress: toNumber(share),
    expires_at: entitlement?.until ?? null,
    amount_to_keep: to_keep === null ? null : toNumber(to_keep),
    next_tier_upgrade: next && {
      tier: publicTier(next.tier),
      required_amount: toNumber(next.missing),
      current_purchase_value,
      next_tier_min_purchase: toNumber(next.threshold),
    },
  }
}

export async function readNextTier(
  container: MedusaContainer,
  customerId: string,
  currencyCode?: string,
  locale?: string
): Promise<NextTier> {
  const now = new Date()
  const snapshot = inLocale(await snapshotOf(container, customerId), locale)
  const spends = await spendsIn(container, snapshot, customerId, now)
  return nextTierOf(snapshot, spends, currencyCode ?? (await homeCurrency(container)), now)
}

/** Without `currencyCode`, progress is in the currency in which the customer is furthest along. */
export async function readMembership(
  container: MedusaContainer,
  customer_id: string,
  currencyCode?: string
): Promise<Membership> {
  const now = new Date()
  const tiers = tiersOf(container)
  const snapshot = await snapshotOf(container, customer_id)
  const spends = await spendsIn(container, snapshot, customer_id, now)
  const codes = currencyCode
    ? [currencyCode]
    : currenciesOf(snapshot, await homeCurrency(container))
  const [{ current_tier, ...progress }] = codes
    .map((code) => nextTierOf(snapshot, spends, code, now))
    .sort((a, b) => reachOf(b) - reachOf(a))

  const { member, entitlement } = heldIn(snapshot, now)
  const grant = entitlementAt(floorsOf({ ...member, inherited_tier_id: null, imported: [] }), now)
  const granted = snapshot.ladder.find(({ id }) => id === grant?.tier_id)
  return {
    customer_id,
    tier_id: current_tier?.id ?? null,
    tier: current_tier,
    source: entitlement?.source ?? null,
    grant: grant && granted ? { tier: publicTier(granted), expires_at: grant.until } : null,
    ...progress,
    history: await tiers.heldTiers.history(customer_id, HISTORY_LINES),
  }
}

/** The store's default currency, or else euros, as Medusa gives a new store. */
async function homeCurrency(container: MedusaContainer): Promise<string> {
  return (await defaultCurrency(container)) ?? "eur"
}

/** The currencies that reach some tier, the store's own first. */
function currenciesOf({ ladder, settings }: Snapshot, home: string): string[] {
  if (settings.basis !== "spend") {
    return [home]
  }
  const codes = new Set(ladder.flatMap((tier) => [...tier.thresholds.keys()]))
  return codes.size === 0 || codes.has(home) ? [...new Set([home, ...codes])] : [...codes]
}

function reachOf({ current_purchase_value, progress }: NextTier): number {
  return current_purchase_value > 0 ? progress : 0
}

/** The tier held, and the one that an order would bring. For a barred order, pass the refusal. */
export type TierForecaster = (order: TierOrder | Refusal) => TierOutlook

/** One statement, or two if there are tiers. */
export async function tierForecaster(
  container: MedusaContainer,
  customerId: string,
  now: Date
): Promise<TierForecaster> {
  const snapshot = await tiersOf(container).snapshot([customerId])
  if (snapshot.ladder.length === 0) {
    return () => ({ current: null, after: null })
  }
  const { member, tier } = heldIn(snapshot, now)
  const spends = await spendsIn(container, snapshot, customerId, now)
  return (order) => {
    if ("code" in order) {
      const kept = order.code === "not_a_member" ? null : nameOf(tier)
      return { current: kept, after: kept }
    }
    const withOrder = [...spends, countOf(snapshot.settings.basis, order, now)]
    const after = tierFor(rulesOf(snapshot), withOrder, now, floorsOf(member))
    return { current: nameOf(tier), after: nameOf(after) }
  }
}

function nameOf(tier: TierName | null): TierName | null {
  return tier && { id: tier.id, name: tier.name }
}
