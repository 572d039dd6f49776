import type { TierLevel } from "../../core/tiers/ladder"
import type { ChangeReason, MemberState, TierChange } from "../../core/tiers/review"
import type { TierSettings } from "../../core/tiers/window"
import type { TierEvent } from "./events"

export interface TierRuleInput {
  currency_code: string
  min_purchase_value: number
}

export interface TierFields {
  name: string
  description: string | null
  color: string | null
  icon_url: string | null
  promo_id: string | null
  customer_group_id: string | null
  earn_multiplier: number
  min_points: number | null
  min_orders: number | null
  /** By locale, such as `de` or `de-CH`. */
  translations: Record<string, { name?: string; description?: string | null }>
}

export interface TierRecord extends TierFields {
  id: string
  tier_rules: (TierRuleInput & { id: string })[]
}

export interface Actor {
  actor_id?: string | null
}

/** `tier_rules` replaces the tier's rules as a whole. */
export type TierChanges = Partial<TierFields> & Actor & { tier_rules?: TierRuleInput[] }
export type NewTier = TierChanges & { name: string }

export type LadderTier = TierRecord & TierLevel

export type HeldTier = Pick<
  TierRecord,
  "id" | "name" | "earn_multiplier" | "promo_id" | "customer_group_id" | "translations"
>

export interface SettingsRecord extends TierSettings {
  time_zone: string
  spend_counted_at: Date | null
  revision: number
  reassign_after: string | null
}

export type SettingsChanges = Partial<Omit<SettingsRecord, "revision" | "reassign_after">> & Actor

export interface Member extends MemberState {
  customer_id: string
  version: number
}

/** The rules and some memberships, as they stood at one instant. */
export interface Snapshot {
  /** Lowest first. */
  ladder: LadderTier[]
  settings: SettingsRecord
  members: Member[]
}

/** A tier event, with the membership version of the review that raised it. */
export type QueuedTierEvent = TierEvent & { version: number }

export interface MemberWrite {
  /** The membership, with the version that was read, or 0 if the customer had none. */
  member: Member
  review_at: Date | null
  change: (TierChange & { id: string; actor_id: string | null }) | null
  events: QueuedTierEvent[]
  /** Whether to update the link, the group and the carts even if there is no event. */
  follow: boolean
  /** The review found the membership right as it is stored. */
  unchanged?: boolean
}

/** One worker's temporary right to update a membership's link, group, carts and events. */
export interface Lease {
  customer_id: string
  version: number
  tier_id: string | null
  customer_group_id: string | null
  promo_id: string | null
  previous_promo_id: string | null
  outbox: QueuedTierEvent[]
}

export interface HistoryLine {
  id: string
  from_tier: Pick<TierRecord, "id" | "name"> | null
  to_tier: Pick<TierRecord, "id" | "name"> | null
  reason: ChangeReason
  actor_id: string | null
  occurred_at: Date
}
