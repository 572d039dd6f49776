import type { MedusaContainer } from "@medusajs/framework/types"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { type LoyaltyEvent, LoyaltyEvents } from "../../modules/loyalty/shared/events"
import { type TierEvent, TierEvents } from "../../modules/tier/events"
import type { NotificationKind } from "../../wire/offers"
import { withOffers } from "../offers/history"

export type NoticeEvent = LoyaltyEvent | TierEvent

/** What an event would tell a customer. */
export interface Draft {
  kind: NotificationKind
  /** Distinguishes the event from others of the same kind and customer. */
  subject: string
  /** Null if there turns out to be nothing to tell. */
  read(container: MedusaContainer, enabledAt: Date): Promise<Record<string, unknown> | null>
}

/** The notice for an event, or null if the event needs none. This runs no query. */
export function draftOf({ name, data }: NoticeEvent): Draft | null {
  switch (name) {
    case LoyaltyEvents.BALANCE_CHANGED:
      return data.type === "earn" && data.points > 0
        ? { kind: "points_earned", subject: data.entry_id, read: earning(data.entry_id) }
        : null
    case LoyaltyEvents.POINTS_EXPIRING: {
      const { points, expires_at } = data
      const read = async (): Promise<Record<string, unknown>> => ({ points, expires_at })
      return { kind: "points_expiring", subject: `${expires_at}:${points}`, read }
    }
    case LoyaltyEvents.VOUCHER_ISSUED:
      return data.source === "redemption"
        ? null
        : { kind: "voucher_granted", subject: data.voucher_id, read: voucher(data.voucher_id) }
    case LoyaltyEvents.VOUCHER_EXPIRING: {
      const subject = `${data.voucher_id}:${data.expires_at}`
      return { kind: "voucher_expiring", subject, read: voucher(data.voucher_id) }
    }
    case TierEvents.REACHED:
      return ["inherited", "undone", "membership"].includes(data.reason)
        ? null
        : { kind: "tier_reached", subject: data.change_id, read: tier(data) }
    case TierEvents.LAPSING:
      return {
        kind: "tier_lapsing",
        subject: `${data.tier_id}:${data.expires_at}`,
        read: tier(data),
      }
    default:
      return null
  }
}

function earning(id: string): Draft["read"] {
  return async (container, enabledAt) => {
    const { rows } = await loyaltyOf(container).accounts.entries({ id }, { limit: 1, offset: 0 })
    const [entry] = await withOffers(container, rows)
    if (!entry || entry.occurred_at < enabledAt) {
      return null
    }
    const { points, balance_after, order_id, offer } = entry
    return { points, balance_after, order_id, offer }
  }
}

function voucher(id: string): Draft["read"] {
  return async (container) => {
    const { vouchers } = loyaltyOf(container)
    const { code, reward, expires_at, state } = await vouchers.retrieve({ id }, new Date())
    return state === "canceled" ? null : { voucher: { id, code, name: reward.name, expires_at } }
  }
}

function tier({
  tier_id,
  expires_at,
}: {
  tier_id: string
  expires_at: string | null
}): Draft["read"] {
  return async (container) => {
    const found = (await tiersOf(container).snapshot()).ladder.find(({ id }) => id === tier_id)
    return found ? { tier: { id: found.id, name: found.name }, expires_at } : null
  }
}
