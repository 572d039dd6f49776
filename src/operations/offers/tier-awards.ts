import type { MedusaContainer } from "@medusajs/framework/types"
import { type Backing, backingOf } from "../../core/offers/backing"
import { hasReached, reachedAt, TIER_KEY, type TierMove } from "../../core/offers/tier-awards"
import type { Offer } from "../../core/offers/types"
import { tierFor } from "../../core/tiers/entitlements"
import { NEW_MEMBER, reviewMember } from "../../core/tiers/review"
import { horizon, type Spend } from "../../core/tiers/window"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { Listed } from "../../modules/loyalty/shared/listings"
import type { Snapshot } from "../../modules/tier/types"
import type { TierBasis } from "../../wire/tiers"
import { publishEvents } from "../events/publish-events"
import { rulesOf } from "../tiers/rules"
import { joinedAt, offersOn, pay } from "./occasions"

/** One customer's tier offers, and the history of tiers that decides them. */
interface TierHistory {
  customer_id: string
  offers: Listed<Offer>[]
  snapshot: Snapshot
  moves: TierMove[]
}

/** Lowest first. */
export function ladderIds({ ladder }: Snapshot): string[] {
  return ladder.map(({ id }) => id)
}

/**
 * Gives, releases and takes back a customer's tier awards, and returns how many it gave. It follows
 * their whole history of tiers, so events may come in any order.
 */
export async function awardTiers(container: MedusaContainer, customer_id: string): Promise<number> {
  const history = await readHistory(container, customer_id)
  if (!history) {
    return 0
  }
  const { awards } = loyaltyOf(container)
  const waiting = await awards.waiting([customer_id], new Date())
  let given = 0
  for (const offer of history.offers) {
    const move = await reachingMove(container, history, offer)
    const row = waiting.find((it) => it.offer_id === offer.item.id)
    const backing = move && move !== "undone" && (await backingFor(container, history, offer, move))
    if (move === "undone" || (row && backing === null)) {
      await awards.takeBack(customer_id, offer.item.id, TIER_KEY, new Date())
      await publishEvents(container)
    } else if (backing && row) {
      given += await awards.release(row.id, backing, new Date())
      await publishEvents(container)
    } else if (backing) {
      given += await pay(
        container,
        { customer_id, key: TIER_KEY, backing },
        [offer],
        move.occurred_at
      )
    }
  }
  return given
}

/** The tier awards that a customer would lose if one of their purchases counted for less. */
export async function tierAwardsLostBy(
  container: MedusaContainer,
  customerId: string,
  purchase: { id: string; countsFor(basis: TierBasis): Promise<Spend[]> },
  now: Date
): Promise<{ offer_id: string; key: string }[]> {
  const history = await readHistory(container, customerId)
  if (!history) {
    return []
  }
  const { snapshot, moves } = history
  const others = await spendsOf(container, history, now, [purchase.id])
  const rules = { ...rulesOf(snapshot), notice_days: 0 }
  const member = snapshot.members.at(0) ?? NEW_MEMBER
  const own = await purchase.countsFor(snapshot.settings.basis)
  const { change } = reviewMember(rules, member, [...others, ...own], "spend", now)

  const lost = []
  for (const offer of change ? history.offers : []) {
    const after = { ...history, moves: [...moves, change as TierMove] }
    if ((await reachingMove(container, after, offer)) === "undone") {
      lost.push({ offer_id: offer.item.id, key: TIER_KEY })
    }
  }
  return lost
}

/** Null if no offer pays for a tier, and for anyone who is not a registered customer. */
async function readHistory(
  container: MedusaContainer,
  customer_id: string
): Promise<TierHistory | null> {
  const offers = await offersOn(container, "tier_reached", customer_id)
  if (offers.length === 0 || !(await joinedAt(container, customer_id))) {
    return null
  }
  const tiers = tiersOf(container)
  const [snapshot, moves] = await Promise.all([
    tiers.snapshot([customer_id]),
    tiers.heldTiers.moves(customer_id),
  ])
  return { customer_id, offers, snapshot, moves }
}

/** The tier change that an offer pays for, if there is one. */
async function reachingMove(
  container: MedusaContainer,
  { customer_id, snapshot, moves }: TierHistory,
  offer: Listed<Offer>
): Promise<TierMove | "undone" | undefined> {
  // Spend that is all older than the offer, as a backfill's is, does not pay.
  const first = await loyaltyOf(container).awards.firstShopped(customer_id, offer.created_at)
  const own = moves.filter((it) => it.reason !== "spend" || (first && it.occurred_at >= first))
  const at = reachedAt(tierOf(offer), ladderIds(snapshot), own, offer.created_at)
  // The award is also undone if the only order since the offer began was transferred away.
  if (at === "undone" || (at === null && own.length < moves.length)) {
    return "undone"
  }
  return own.find((move) => move.occurred_at === at)
}

/**
 * Whether the orders behind a tier change are paid and released. Null if they no longer reach it.
 */
async function backingFor(
  container: MedusaContainer,
  history: TierHistory,
  offer: Listed<Offer>,
  { reason, occurred_at }: TierMove
): Promise<Backing | null> {
  const now = new Date()
  if (reason !== "spend") {
    return { release_at: now, paid: true }
  }
  const { customer_id, snapshot } = history
  const outstanding = await loyaltyOf(container).spending.outstanding(
    customer_id,
    now,
    snapshot.settings.basis
  )
  const settled = await spendsOf(
    container,
    history,
    occurred_at,
    outstanding.map(({ id }) => id)
  )
  const isReachedWith = (counted: Spend[]): boolean => {
    const tier = tierFor(rulesOf(snapshot), [...settled, ...counted], occurred_at)
    return hasReached(ladderIds(snapshot), tier?.id ?? null, tierOf(offer))
  }
  return isReachedWith(outstanding) ? backingOf(outstanding, isReachedWith, now) : null
}

async function spendsOf(
  container: MedusaContainer,
  { customer_id, snapshot }: TierHistory,
  at: Date,
  exceptPurchaseIds: string[]
): Promise<Spend[]> {
  const since = horizon(snapshot.settings, at)
  const spends = await loyaltyOf(container).spending.of(
    [customer_id],
    since,
    exceptPurchaseIds,
    snapshot.settings.basis
  )
  return spends.get(customer_id) ?? []
}

function tierOf({ item: { trigger } }: Listed<Offer>): string {
  return trigger.type === "tier_reached" ? trigger.tier_id : ""
}
