import type { Availability, VisibleStatus } from "../listing"
import { type Refusal, refusal } from "../refusal"
import type { Reward } from "./types"

const REASONS: Record<Exclude<VisibleStatus, "visible">, string> = {
  discontinued: "has been discontinued",
  unpublished: "is not available yet",
  expired: "is no longer available",
  global_limit: "has run out",
  member_limit: "has reached its limit for this customer",
  age_restricted: "has an age limit",
  missing_required_segments: "is for other tiers or customer groups",
  held_out: "is not available to this customer",
}

export function unavailable({ name }: { name: string }, reason: string): Refusal {
  return refusal("reward_unavailable", `"${name}" ${reason}.`)
}

export function checkVisible(reward: { name: string }, status: VisibleStatus): Refusal | null {
  return status === "visible" ? null : unavailable(reward, REASONS[status])
}

export function checkBuyable(reward: Reward, availability: Availability): Refusal | null {
  return (
    checkVisible(reward, availability.visible_status) ??
    (availability.eligible ? null : unavailable(reward, "must be activated first")) ??
    (reward.point_cost === null ? unavailable(reward, "cannot be bought with points") : null)
  )
}

export function rewardNotFound(id: string): Refusal {
  return refusal("reward_not_found", `There is no reward or voucher ${id}.`)
}
