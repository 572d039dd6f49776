import type { Award, Trigger } from "../../wire/offers"
import type { Listing } from "../listing"

/** A what-if cannot tell who would have referred a friend, or which actions a store would report. */
export function isReplayable(type: Trigger["type"]): boolean {
  return type !== "referral" && type !== "action"
}

export interface Offer extends Listing {
  trigger: Trigger
  award: Award
  /** The share of customers who neither see nor get the offer, so that its effect can be measured. */
  holdout_share: number
}

export const MAX_HOLDOUT_SHARE = 0.5
