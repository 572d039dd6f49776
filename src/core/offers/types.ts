import type { Award, Trigger } from "../../wire/offers"
import type { Listing } from "../listing"

export interface Offer extends Listing {
  trigger: Trigger
  award: Award
  /** The share of customers who neither see nor get the offer, so that its effect can be measured. */
  holdout_share: number
}

export const MAX_HOLDOUT_SHARE = 0.5
