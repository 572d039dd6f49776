import { isDeepStrictEqual } from "node:util"
import type { MedusaContainer } from "@medusajs/framework/types"
import { generateEntityId, MedusaError } from "@medusajs/framework/utils"
import {
  type ChangeReason,
  floorsOf,
  heldTierId,
  type MemberState,
  NEW_MEMBER,
  type Review,
  reviewMember,
  type TierChange,
  withMembership,
} from "../../core/tiers/review"
import { findCustomers } from "../../medusa/customers"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { readLinks } from "../../medusa/tiers/links"
import { eventSource } from "../../modules/loyalty/shared/outbox"
import { type TierEvent, TierEvents } from "../../modules/tier/events"
import type { Written } from "../../modules/tier/memberships"
import type { Member, MemberWrite, Snapshot } from "../../modules/tier/types"
import { membersAmong } from "../members/membership"
import { readSpends, rulesOf } from "./rules"

// A round is repeated only when another review of the same customer was written first.
const MAX_ROUNDS = 100

export interface Occasion {
  cause: ChangeReason
  actor_id?: string | null
  /** Gives up once the rules are no longer at this revision. */
  revision?: number
  /** Changes what is remembered of each customer, before the review. */
  amend?: (member: Member) => Member
}

export interface Reviewed extends Review {
  before: Member
}

interface Stored extends Reviewed {
  unfollowed: boolean
}

/** Works out and stores the tiers of some customers. `applyTierEffects` then gives them their effects. */
export async function reviewCustomers(
  container: MedusaContainer,
  customerIds: readonly string[],
  occasion: Occasion
): Promise<Stored[]> {
  const tiers = tiersOf(container)
  const done: Stored[] = []
  let left = [...new Set(customerIds)]
  for (let round = 0; left.length > 0; round++) {
    if (round === MAX_ROUNDS) {
      const message = `The tier of customer ${left[0]} kept changing while it was worked out.`
      throw new MedusaError(MedusaError.Types.CONFLICT, message)
    }
    // Read the memberships before the spend: their versions then reject a write from stale spend.
    const snapshot = await tiers.snapshot(left)
    const isOutdated = snapshot.settings.revision > (occasion.revision ?? Infinity)
    if (isOutdated || (snapshot.ladder.length === 0 && snapshot.members.length === 0)) {
      break
    }
    const now = new Date()
    const reviews = await reviewsOf(container, snapshot, left, occasion, now)
    const writes = reviews.map((it) => ({ ...writeOf(it, occasion), unchanged: isUnchanged(it) }))
    const rows = await storeReviews(container, snapshot.settings.revision, writes, now)
    const written = new Map(rows.map((row) => [row.customer_id, row.unfollowed]))
    for (const review of reviews) {
      const unfollowed = written.get(review.before.customer_id)
      if (unfollowed !== undefined) {
        done.push({ ...review, unfollowed })
      }
    }
    left = reviews.map(({ before }) => before.customer_id).filter((id) => !written.has(id))
  }
  return done
}

/**
 * Stores reviews. If the running step's events are held, the reviews' events are held with them,
 * instead of being sent with the tier's effects.
 */
export async function storeReviews(
  container: MedusaContainer,
  revision: number,
  writes: MemberWrite[],
  now: Date
): Promise<Written[]> {
  const { memberships } = tiersOf(container)
  if (!eventSource.getStore()?.held_until) {
    return memberships.write(revision, writes, now)
  }
  const silent = writes.map((write) => ({
    ...write,
    events: [],
    follow: write.follow || write.events.length > 0,
  }))
  const rows = await memberships.write(revision, silent, now)
  const written = new Set(rows.map((row) => row.customer_id))
  const events = writes.flatMap((it) => (written.has(it.member.customer_id) ? it.events : []))
  await loyaltyOf(container).outbox.add(events)
  return rows
}

async function reviewsOf(
  container: MedusaContainer,
  snapshot: Snapshot,
  customerIds: string[],
  { cause, amend = (member) => member }: Occasion,
  now: Date
): Promise<Reviewed[]> {
  const [members, spends, customers, takingPart, imported] = await Promise.all([
    membersOf(container, snapshot, customerIds),
    readSpends(container, snapshot, customerIds, now),
    findCustomers(container, customerIds),
    membersAmong(container, customerIds, now),
    loyaltyOf(container).importedStandings.tiers(customerIds),
  ])
  const hasAccount = new Map(customers.map((customer) => [customer.id, customer.has_account]))
  const notice_days = loyaltyOf(container).options.expiry_notice_days
  const rules = { ...rulesOf(snapshot), notice_days }

  return members.flatMap((before) => {
    const { customer_id, version, inherited_tier_id } = before
    const spent = spends.get(customer_id) ?? []
    if (!hasAccount.get(customer_id) && !(hasAccount.has(customer_id) && inherited_tier_id)) {
      // A guest holds no tier, and a deleted customer's goes without an event.
      const gone = { before, state: NEW_MEMBER, change: null, notice: null, review_at: null }
      return version > 0 ? gone : []
    }
    const disinherited = inherited_tier_id !== null && snapshot.settings.spend_counted_at !== null
    const state = amend(disinherited ? { ...before, inherited_tier_id: null } : before)
    const entitled = reviewMember(
      rules,
      { ...state, imported: imported.get(customer_id) ?? [] },
      spent,
      disinherited ? "inherited" : cause,
      now
    )
    const review = withMembership(entitled, takingPart.has(customer_id), now)
    const isStranger = version === 0 && spent.length === 0 && review.state.claims.length === 0
    return isStranger && cause !== "spend" ? [] : { ...review, before }
  })
}

/** The customers' memberships. A customer with none inherits the tier that the tutorial linked. */
async function membersOf(
  container: MedusaContainer,
  { members, settings }: Snapshot,
  customerIds: string[]
): Promise<Member[]> {
  const known = new Set(members.map((member) => member.customer_id))
  const unknown = customerIds.filter((id) => !known.has(id))
  const links = settings.spend_counted_at ? [] : await readLinks(container, unknown)
  const newcomers = unknown.map((customer_id) => {
    const inherited_tier_id = links.find((it) => it.customer_id === customer_id)?.tier_id ?? null
    const state: MemberState = { ...NEW_MEMBER, inherited_tier_id }
    return { ...state, claims: floorsOf(state), customer_id, version: 0 }
  })
  return [...members, ...newcomers]
}

function isUnchanged({ before, state }: Reviewed): boolean {
  const { customer_id, version } = before
  return version > 0 && isDeepStrictEqual({ ...state, customer_id, version }, before)
}

export function writeOf(
  { before, state, change, notice, review_at }: Reviewed,
  { cause, actor_id = null }: Occasion
): MemberWrite {
  const { customer_id, version } = before
  const line = change && { ...change, actor_id, id: generateEntityId(undefined, "tchg") }
  const events: TierEvent[] =
    line && !(state.suspended && line.direction === "up") ? [eventOf(line, customer_id, state)] : []
  if (notice) {
    const data = { ...notice, customer_id, expires_at: notice.expires_at.toISOString() }
    events.push({ name: TierEvents.LAPSING, data })
  }
  const moved = heldTierId(state) !== heldTierId(before)
  return {
    member: { ...state, customer_id, version },
    review_at,
    change: line,
    events: events.map((event) => ({ ...event, version: version + 1 })),
    follow: moved || cause === "ladder" || (version === 0 && state.claims.length > 0),
  }
}

function eventOf(
  { id, from_tier_id, to_tier_id, direction, reason }: TierChange & { id: string },
  customer_id: string,
  { claims }: MemberState
): TierEvent {
  const about = { change_id: id, customer_id, reason }
  if (direction === "down") {
    const data = { ...about, tier_id: from_tier_id ?? "", next_tier_id: to_tier_id }
    return { name: TierEvents.LOST, data }
  }
  const expires_at = claims[0].until?.toISOString() ?? null
  const data = { ...about, tier_id: to_tier_id ?? "", previous_tier_id: from_tier_id, expires_at }
  return { name: TierEvents.REACHED, data }
}
