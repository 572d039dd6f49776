import type { MedusaContainer } from "@medusajs/framework/types"
import { availabilityOf, type Listing } from "../../core/listing"
import { awardsOf } from "../../core/offers/offer-terms"
import type { Offer } from "../../core/offers/types"
import type { Reward } from "../../core/rewards/types"
import { hasGiftCardPlugin } from "../../medusa/cart/gift-cards"
import { missingIds } from "../../medusa/missing-ids"
import { loyaltyOf, tiersOf } from "../../medusa/services"

/** Why a reward or an offer cannot give what it promises. */
export type ListingProblem =
  | "gift_card_plugin_missing"
  | "product_deleted"
  | "reward_deleted"
  | "reward_unavailable"
  | "tier_deleted"

const isReward = (item: Listing): item is Reward => "benefit" in item
const isOffer = (item: Listing): item is Offer => "award" in item

const rewardIdsOf = (offer: Offer): string[] => awardsOf(offer).flatMap((it) => it.reward_id ?? [])

/** The problem of each listing, or null. Nothing is read unless one names a product, reward or tier. */
export async function problemsOf(
  container: MedusaContainer,
  items: readonly Listing[]
): Promise<(ListingProblem | null)[]> {
  const offers = items.filter(isOffer)
  const id = offers.flatMap(rewardIdsOf)
  const [rewards, tiers] = await Promise.all([
    id.length > 0 ? loyaltyOf(container).rewards.all({ id }, null) : [],
    offers.some((it) => it.trigger.type === "tier_reached") ? tiersOf(container).snapshot() : null,
  ])

  const variantIds = [...items.filter(isReward), ...rewards.map(({ item }) => item)].flatMap(
    ({ benefit }) => (benefit.type === "product" ? benefit.variant_id : [])
  )
  const deleted = await missingIds(container, "product_variant", variantIds)

  const ofReward = ({ benefit }: Reward): ListingProblem | null => {
    if (benefit.type === "gift_card" && !hasGiftCardPlugin(container)) {
      return "gift_card_plugin_missing"
    }
    return benefit.type === "product" && deleted.has(benefit.variant_id) ? "product_deleted" : null
  }

  const ofAwarded = (rewardId: string): ListingProblem | null => {
    const reward = rewards.find(({ item }) => item.id === rewardId)
    if (!reward) {
      return "reward_deleted"
    }
    const { visible_status } = availabilityOf(reward.item, reward.usage, null, new Date())
    return ofReward(reward.item) ?? (visible_status === "visible" ? null : "reward_unavailable")
  }

  const ofOffer = (offer: Offer): ListingProblem | null => {
    const { trigger } = offer
    return trigger.type === "tier_reached" && !tiers?.ladder.some((it) => it.id === trigger.tier_id)
      ? "tier_deleted"
      : (rewardIdsOf(offer).map(ofAwarded).find(Boolean) ?? null)
  }

  return items.map((item) =>
    isReward(item) ? ofReward(item) : isOffer(item) ? ofOffer(item) : null
  )
}

/** The listings that shoppers may be shown: those that have no problem. */
export async function withoutBroken<Item extends Listing>(
  container: MedusaContainer,
  items: readonly Item[]
): Promise<Item[]> {
  const problems = await problemsOf(container, items)
  return items.filter((_, at) => !problems[at])
}
