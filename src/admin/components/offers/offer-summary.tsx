import type { ReactNode } from "react"
import { awardsOf } from "../../../core/offers/offer-terms"
import { minimumOf, offerGiveBack } from "../../../core/reports/give-back"
import type { Award, Trigger } from "../../../wire/offers"
import type { Benefit } from "../../../wire/rewards"
import type { Reward, Setup } from "../../api/listings"
import { priceIn, useGivenVariants } from "../../api/store"
import { useWords, type Words } from "../../lib/words"
import { Summary, useValidValues } from "../listings/listing-summary"
import { listingOf } from "../listings/listing-values"
import { offerChecks, offerOf, type OfferValues, weekdayName } from "./offer-values"

function awardInWords(award: Award, rewards: Reward[], { t, points, number }: Words): string {
  if (award.reward_id) {
    const name = rewards.find(({ id }) => id === award.reward_id)?.name
    return t("offer.summary.voucher", { name })
  }
  return award.multiplier
    ? t("offer.timesPoints", { value: number(award.multiplier) })
    : points(award.points ?? 0)
}

/** `say` puts an award in words. */
function sentencesOf(
  trigger: Trigger,
  award: string,
  say: (it: Award) => string,
  words: Words
): string[] {
  const { t, amounts, locale } = words
  switch (trigger.type) {
    case "purchase": {
      const { weekdays, first_purchase, product_ids, category_ids, collection_ids } = trigger
      const names = weekdays.map((day) => weekdayName(day, locale, "long"))
      const days = new Intl.ListFormat(locale, { type: "disjunction" }).format(names)
      const isNarrowed = [...product_ids, ...category_ids, ...collection_ids].length > 0
      return [
        t(first_purchase ? "offer.summary.first" : "offer.summary.purchase", { award }),
        days && t("offer.summary.weekdays", { days }),
        isNarrowed ? t("offer.summary.products") : "",
      ]
    }
    case "visits":
      return [t("offer.summary.visits", { award, count: trigger.threshold })]
    case "spend":
      return [t("offer.summary.spend", { award, amount: amounts(trigger.thresholds) })]
    case "referral":
      return [
        t("offer.summary.referral", { award }),
        trigger.friend_award ? t("offer.summary.friend", { award: say(trigger.friend_award) }) : "",
      ]
    default:
      return [t(`offer.summary.${trigger.type}`, { award })]
  }
}

export function OfferSummary({ setup }: { setup: Setup }): ReactNode {
  const words = useWords()
  const values = useValidValues<OfferValues>((it) => offerChecks(words.t, it))
  const offer = values && { ...listingOf(values, "offer"), ...offerOf(values) }
  const benefitOf = (id?: string): Benefit | undefined =>
    setup.rewards.find((it) => it.id === id)?.benefit
  const awards = offer ? awardsOf(offer) : []
  const variants = useGivenVariants(awards.flatMap((it) => benefitOf(it.reward_id) ?? []))
  if (!offer || !variants) {
    return null
  }
  const say = (award: Award): string => awardInWords(award, setup.rewards, words)
  const share = words.percent(offer.holdout_share)
  const sentences = [
    ...sentencesOf(offer.trigger, say(offer.award), say, words),
    offer.holdout_share > 0 && words.t("holdout.summary", { share }),
  ]
  return (
    <Summary
      kind="offer"
      setup={setup}
      listing={{ ...offer, min_order_values: minimumOf(offer) }}
      what={sentences.filter(Boolean).join(" ")}
      giveBackAt={(rate) =>
        offerGiveBack(offer, rate, { benefitOf, priceOf: priceIn(variants, rate.currency_code) })
      }
    />
  )
}
