import type { MedusaContainer } from "@medusajs/framework/types"
import type { NoticeData } from "../../core/notices"
import { isEarning } from "../../core/program"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { type LoyaltyEvent, LoyaltyEvents } from "../../modules/loyalty/shared/events"
import { type TierEvent, TierEvents } from "../../modules/tier/events"
import type { NotificationKind } from "../../wire/offers"
import { withOffers } from "../accounts/entry-offers"
import { joinedAt } from "../offers/occasions"
import { customerRewards } from "../rewards/customer-rewards"

export type NoticeEvent =
  LoyaltyEvent | TierEvent | { name: "customer.created"; data: { customer_id: string } }

/** What an event would tell a customer. */
export interface Draft {
  kind: NotificationKind
  /** Distinguishes the event from others of the same kind and customer. */
  subject: string
  /** Null if there turns out to be nothing to tell. */
  read: (container: MedusaContainer, enabledAt: Date) => Promise<NoticeData | null>
}

/** The notices that an event may need. This runs no query. */
export function draftsOf({ name, data }: NoticeEvent): Draft[] {
  switch (name) {
    case "customer.created":
      return [{ kind: "welcome", subject: "", read: joining(data.customer_id) }]
    case LoyaltyEvents.BALANCE_CHANGED:
      return data.type === "earn" && data.points > 0
        ? [
            { kind: "points_earned", subject: data.entry_id, read: earning(data.entry_id) },
            {
              kind: "reward_reachable",
              subject: data.entry_id,
              read: reachedReward(data.entry_id),
            },
          ]
        : []
    case LoyaltyEvents.POINTS_EXPIRING: {
      const { points, expires_at } = data
      const read = async (): Promise<NoticeData> => ({ points, expires_at })
      return [{ kind: "points_expiring", subject: `${expires_at}:${points}`, read }]
    }
    case LoyaltyEvents.VOUCHER_ISSUED:
      return data.source === "redemption"
        ? []
        : [{ kind: "voucher_granted", subject: data.voucher_id, read: voucher(data.voucher_id) }]
    case LoyaltyEvents.VOUCHER_EXPIRING: {
      const subject = `${data.voucher_id}:${data.expires_at}`
      return [{ kind: "voucher_expiring", subject, read: voucher(data.voucher_id) }]
    }
    case TierEvents.REACHED:
      return ["inherited", "imported", "undone", "membership"].includes(data.reason)
        ? []
        : [{ kind: "tier_reached", subject: data.change_id, read: tier(data) }]
    case TierEvents.LAPSING: {
      const subject = `${data.tier_id}:${data.expires_at}`
      return [{ kind: "tier_lapsing", subject, read: tier(data) }]
    }
    default:
      return []
  }
}

/** A guest joins nothing, and neither does anyone while the program gives no points. */
function joining(customerId: string): Draft["read"] {
  return async (container) =>
    (await joinedAt(container, customerId)) &&
    isEarning(await loyaltyOf(container).programs.current())
      ? {}
      : null
}

/** The dearest reward that the customer can get now, and could not pay for before these points. */
function reachedReward(entryId: string): Draft["read"] {
  return async (container, enabledAt) => {
    const { accounts, rewards } = loyaltyOf(container)
    const [entry] = (await accounts.entries({ id: entryId }, { limit: 1, offset: 0 })).rows
    if (!entry || entry.occurred_at < enabledAt) {
      return null
    }
    const { customer_id, points, balance_after } = entry
    const reached = (await rewards.all({}, null))
      .filter(({ created_at }) => created_at <= entry.created_at)
      .map(({ item }) => ({ id: item.id, name: item.name, point_cost: item.point_cost ?? 0 }))
      .filter(({ point_cost }) => point_cost > Math.max(balance_after - points, 0))
      .filter(({ point_cost }) => point_cost <= balance_after)
      .sort((a, b) => b.point_cost - a.point_cost)
    const own = reached.length > 0 ? await customerRewards(container, { customer_id }) : []
    const reward = reached.find(({ id }) => own.some((it) => it.id === id && it.can_redeem))
    return reward ? { reward } : null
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
