import { z } from "zod"
import { MAX_HOLDOUT_SHARE } from "../../../core/offers/types"
import type { Award, PurchaseTrigger, Trigger } from "../../../wire/offers"
import type { Offer, Setup } from "../../api/listings"
import { type Checks, filled, numberText, someMoney, whole } from "../../lib/checks"
import type { Translate } from "../../lib/text"
import { moneyOf, moneyText, type MoneyText, textOf } from "../../lib/values"
import { listingChecks, listingValues, type ListingValues } from "../listings/listing-values"

export const TRIGGERS = [
  "purchase",
  "visits",
  "spend",
  "signup",
  "birthday",
  "tier_reached",
  "referral",
  "action",
] as const

export const AWARDS = ["points", "multiplier", "reward_id"] as const

type AwardValues = Record<keyof Award, string> & { kind: keyof Award | "none" }

export interface OfferValues extends ListingValues, Omit<PurchaseTrigger, "type"> {
  type: Trigger["type"]
  threshold: string
  thresholds: MoneyText
  tier_id: string
  key: string
  award: AwardValues
  friend_award: AwardValues
  holdout_percent: string
  /** Kept to the last digit while its field is untouched, since a new share starts a new comparison. */
  saved_share: number
}

const percentText = (share: number): string => textOf(share > 0 ? share * 100 : null)

function awardValues(
  award: Award | null | undefined,
  usual: AwardValues["kind"],
  { rewards }: Setup
): AwardValues {
  return {
    kind: AWARDS.find((kind) => award?.[kind]) ?? usual,
    points: textOf(award?.points),
    multiplier: textOf(award?.multiplier ?? 2),
    // A deleted reward has to be chosen anew.
    reward_id: rewards.find(({ id }) => id === award?.reward_id)?.id ?? "",
  }
}

export function offerValues(offer: Offer | undefined, setup: Setup): OfferValues {
  const { currencies } = setup
  const trigger = offer?.trigger
  const purchase = trigger?.type === "purchase" ? trigger : undefined
  return {
    ...listingValues(offer, setup),
    type: trigger?.type ?? "purchase",
    product_ids: purchase?.product_ids ?? [],
    category_ids: purchase?.category_ids ?? [],
    collection_ids: purchase?.collection_ids ?? [],
    weekdays: purchase?.weekdays ?? [],
    first_purchase: purchase?.first_purchase ?? false,
    threshold: textOf(trigger?.type === "visits" ? trigger.threshold : 5),
    thresholds: moneyText(trigger?.type === "spend" ? trigger.thresholds : {}, currencies),
    tier_id:
      trigger?.type === "tier_reached" && offer?.problem !== "tier_deleted" ? trigger.tier_id : "",
    key: trigger?.type === "action" ? trigger.key : "",
    award: awardValues(offer?.award, "points", setup),
    friend_award: awardValues(
      trigger?.type === "referral" ? trigger.friend_award : null,
      "none",
      setup
    ),
    holdout_percent: percentText(offer?.holdout_share ?? 0),
    saved_share: offer?.holdout_share ?? 0,
  }
}

function awardOf({ kind, ...texts }: AwardValues): Award {
  if (kind === "none") {
    return {}
  }
  return { [kind]: kind === "reward_id" ? texts[kind] : Number(texts[kind]) }
}

function triggerOf(values: OfferValues): Trigger {
  const { type, product_ids, category_ids, collection_ids, weekdays, first_purchase } = values
  switch (type) {
    case "purchase":
      return { type, product_ids, category_ids, collection_ids, weekdays, first_purchase }
    case "visits":
      return { type, threshold: Number(values.threshold) }
    case "spend":
      return { type, thresholds: moneyOf(values.thresholds) }
    case "tier_reached":
      return { type, tier_id: values.tier_id }
    case "referral":
      return {
        type,
        friend_award:
          values.friend_award.kind === "none" ? undefined : awardOf(values.friend_award),
      }
    case "action":
      return { type, key: values.key }
    default:
      return { type }
  }
}

export function offerOf(values: OfferValues): Pick<Offer, "trigger" | "award" | "holdout_share"> {
  const { holdout_percent, saved_share } = values
  const typed = Number((Number(holdout_percent) / 100).toFixed(12))
  const holdout_share = holdout_percent === percentText(saved_share) ? saved_share : typed
  return { trigger: triggerOf(values), award: awardOf(values.award), holdout_share }
}

export function offerChecks(t: Translate, values: OfferValues): Checks<OfferValues> {
  const { type } = values
  const checks = {
    points: whole(t, 1, 1e12),
    multiplier: numberText(t, { min: 1.01, max: 1_000 }),
    reward_id: filled(t),
  }
  const awardCheck = ({ kind }: AwardValues): z.ZodType | false =>
    kind !== "none" && z.looseObject({ [kind]: checks[kind] })
  return {
    ...listingChecks(t, values),
    threshold: type === "visits" && whole(t, 1, 1e9),
    thresholds: type === "spend" && someMoney(t, values.thresholds),
    tier_id: type === "tier_reached" && filled(t),
    key: type === "action" && filled(t),
    award: awardCheck(values.award),
    friend_award: type === "referral" && awardCheck(values.friend_award),
    holdout_percent: numberText(t, { min: 0, max: MAX_HOLDOUT_SHARE * 100, optional: true }),
  }
}

/** Sunday is 0, as was 1 January 2023. */
export function weekdayName(
  day: number,
  locale: string,
  weekday: "short" | "long" = "short"
): string {
  return new Date(2023, 0, 1 + day).toLocaleDateString(locale, { weekday })
}
