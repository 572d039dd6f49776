import { type ReactNode, useMemo } from "react"
import type { Award } from "../../../wire/offers"
import type { Offer } from "../../api/listings"
import { SOURCES } from "../../api/sources"
import { useWords, type Words } from "../../lib/words"
import { ListingResults } from "../insights/listing-results"
import {
  AvailabilitySection,
  ListingSection,
  ListingsTable,
  namesOf,
} from "../listings/listing-views"
import { Page } from "../page"
import { weekdayName } from "./offer-values"

function triggerInWords({ trigger }: Offer, { t, amounts }: Words): string {
  switch (trigger.type) {
    case "visits":
      return t("offer.everyOrders", { count: trigger.threshold })
    case "spend":
      return t("offer.everySpend", { amount: amounts(trigger.thresholds) })
    default:
      return t(`offer.triggers.${trigger.type}`)
  }
}

function awardInWords(award: Award, { t, points, number }: Words): ReactNode {
  if (award.reward_id) {
    return namesOf(SOURCES.rewards, [award.reward_id])
  }
  return award.multiplier
    ? t("offer.timesPoints", { value: number(award.multiplier) })
    : points(award.points ?? 0)
}

export function OffersTable(): ReactNode {
  const words = useWords()
  const terms = useMemo(
    () => [
      { header: words.t("offer.trigger"), cell: (it: Offer) => triggerInWords(it, words) },
      { header: words.t("offer.award"), cell: (it: Offer) => awardInWords(it.award, words) },
    ],
    [words]
  )
  return <ListingsTable kind="offer" terms={terms} />
}

export function OfferDetails({ offer }: { offer: Offer }): ReactNode {
  const words = useWords()
  const { t, locale, percent } = words
  const { trigger } = offer
  const purchase = trigger.type === "purchase" ? trigger : undefined
  const friend = trigger.type === "referral" && trigger.friend_award
  return (
    <Page side={<AvailabilitySection listing={offer} />}>
      <ListingSection
        kind="offer"
        listing={offer}
        rows={[
          [t("offer.trigger"), triggerInWords(offer, words)],
          [t("listing.products"), namesOf(SOURCES.products, purchase?.product_ids)],
          [t("listing.categories"), namesOf(SOURCES.categories, purchase?.category_ids)],
          [t("offer.collections"), namesOf(SOURCES.collections, purchase?.collection_ids)],
          [
            t("offer.weekdays"),
            purchase?.weekdays.map((day) => weekdayName(day, locale)).join(", "),
          ],
          [t("offer.firstOnly"), purchase?.first_purchase && t("general.yes")],
          [
            t("tiers.tier"),
            trigger.type === "tier_reached" && namesOf(SOURCES.tiers, [trigger.tier_id]),
          ],
          [t("offer.key"), trigger.type === "action" && trigger.key],
          [t("offer.award"), awardInWords(offer.award, words)],
          [t("offer.friend_award"), friend && awardInWords(friend, words)],
          [
            t("holdout.title"),
            offer.holdout_share > 0 && t("holdout.share", { share: percent(offer.holdout_share) }),
          ],
        ]}
      />
      <ListingResults kind="offer" id={offer.id} />
    </Page>
  )
}
