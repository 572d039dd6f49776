import type { RewardFields } from "../../wire/rewards"
import type { Listing } from "../listing"

export interface Reward extends Listing, RewardFields {}

const TERMS = [
  "id",
  "name",
  "description",
  "fine_print",
  "image_url",
  "translations",
  "category",
  "external_id",
  "min_order_values",
  "sales_channel_ids",
  "benefit",
  "voucher_count",
  "voucher_valid_days",
  "activation_minutes",
] as const

/** The fields that a voucher copies from its reward, so that edits and deletion do not reach it. */
export type RewardTerms = Pick<Reward, (typeof TERMS)[number]>

export function termsOfReward(reward: Reward): RewardTerms {
  return Object.fromEntries(TERMS.map((field) => [field, reward[field]])) as RewardTerms
}
