import { addDays } from "../calendar"
import { entitlementAt, entitlementsOf, type TierEntitlement, type TierRules } from "./entitlements"
import type { TierLevel } from "./ladder"
import type { End, Spend } from "./window"

export const CHANGE_REASONS = [
  "spend",
  "lapsed",
  "staff",
  "ladder",
  "joined",
  "inherited",
  "imported",
  "undone",
  "membership",
] as const
export type ChangeReason = (typeof CHANGE_REASONS)[number]

/** What is remembered of a customer between two reviews. */
export interface MemberState {
  /** The customer's entitlements, as `entitlementsOf` last gave them. The name is public, and stored. */
  claims: TierEntitlement[]
  /** The tier given by staff. */
  grant: { tier_id: string; until: End; actor_id: string | null } | null
  inherited_tier_id: string | null
  /** The imported tier, which the loyalty module stores. A review reads it; others go by `claims`. */
  imported?: TierEntitlement[]
  /** The end date of which the customer was last warned. */
  noticed_for: Date | null
  /** The customer is not a member. They hold no tier, and their entitlements wait for their return. */
  suspended: boolean
}

export const NEW_MEMBER: MemberState = {
  claims: [],
  grant: null,
  inherited_tier_id: null,
  noticed_for: null,
  suspended: false,
}

export interface TierChange {
  from_tier_id: string | null
  to_tier_id: string | null
  direction: "up" | "down"
  reason: ChangeReason
  occurred_at: Date
}

export interface Review {
  state: MemberState
  change: TierChange | null
  /** Set once for each end date, when it comes near. */
  notice: { tier_id: string; expires_at: Date; next_tier_id: string | null } | null
  /** When the next lapse or lapse notice is due. */
  review_at: Date | null
}

export function floorsOf(member: MemberState): TierEntitlement[] {
  const { grant, inherited_tier_id, claims } = member
  const { imported = claims.filter(({ source }) => source === "imported") } = member
  const floors: TierEntitlement[] = grant
    ? [{ tier_id: grant.tier_id, until: grant.until, source: "staff" }, ...imported]
    : imported
  return inherited_tier_id
    ? [...floors, { tier_id: inherited_tier_id, source: "inherited", until: null }]
    : floors
}

/** Works out a customer's tier afresh, and says how it differs from what was remembered. */
export function reviewMember(
  rules: TierRules & { notice_days: number },
  before: MemberState,
  spends: readonly Spend[],
  cause: ChangeReason,
  now: Date
): Review {
  const claims = entitlementsOf(rules, spends, now, floorsOf(before))
  const isBrought =
    claims[0]?.source === "imported" &&
    !before.claims.some((it) => it.tier_id === claims[0].tier_id)
  const change = changeOf(
    rules.ladder,
    before.claims,
    claims[0]?.tier_id ?? null,
    isBrought ? "imported" : cause,
    now
  )
  const stands = (id: string | null): boolean => rules.ladder.some((tier) => tier.id === id)
  const { grant, inherited_tier_id, noticed_for } = before
  const state: MemberState = {
    claims,
    grant: grant && stands(grant.tier_id) && (!grant.until || grant.until > now) ? grant : null,
    inherited_tier_id: stands(inherited_tier_id) ? inherited_tier_id : null,
    noticed_for: change ? null : noticed_for,
    suspended: before.suspended,
  }

  const end = claims[0]?.until
  if (!end) {
    return { state, change, notice: null, review_at: null }
  }
  const noticeAt = addDays(end, -rules.notice_days, rules.window.time_zone)
  if (now < noticeAt) {
    return { state, change, notice: null, review_at: noticeAt }
  }
  const notice = {
    tier_id: claims[0].tier_id,
    expires_at: end,
    next_tier_id: entitlementAt(claims, end)?.tier_id ?? null,
  }
  return {
    state: { ...state, noticed_for: end },
    change,
    notice: state.noticed_for?.getTime() === end.getTime() ? null : notice,
    review_at: end,
  }
}

/**
 * Suspends the tier of a non-member, and gives it back on their return. Their entitlements are still
 * reviewed meanwhile, so that a refund takes back a tier's award as it would anybody's.
 */
export function withMembership(review: Review, isMember: boolean, now: Date): Review {
  const { state, change, notice } = review
  const tier_id = state.claims[0]?.tier_id
  const moved: TierChange = {
    from_tier_id: isMember ? null : tier_id,
    to_tier_id: isMember ? tier_id : null,
    direction: isMember ? "up" : "down",
    reason: "membership",
    occurred_at: now,
  }
  return {
    ...review,
    state: { ...state, suspended: !isMember },
    change: change ?? (tier_id && state.suspended === isMember ? moved : null),
    notice: isMember ? notice : null,
  }
}

/** The tier that a review left a customer with. */
export function heldTierId({ claims, suspended }: MemberState): string | null {
  return suspended ? null : (claims[0]?.tier_id ?? null)
}

function changeOf(
  ladder: readonly TierLevel[],
  before: readonly TierEntitlement[],
  to: string | null,
  cause: ChangeReason,
  now: Date
): TierChange | null {
  const from = before[0]?.tier_id ?? null
  if (from === to) {
    return null
  }
  const place = (id: string | null): number => ladder.findIndex((tier) => tier.id === id)
  const deleted = from !== null && place(from) < 0
  const direction = deleted || place(to) < place(from) ? "down" : "up"
  const end = before[0]?.until
  // A lapse is dated when it fell due, however late it is noticed.
  const lapsed = direction === "down" && end && end <= now
  return {
    from_tier_id: from,
    to_tier_id: to,
    direction,
    reason: lapsed ? "lapsed" : deleted ? "ladder" : cause,
    occurred_at: lapsed ? end : now,
  }
}
