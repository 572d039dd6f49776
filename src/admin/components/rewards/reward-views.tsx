import { type ReactNode, useMemo } from "react"
import type { Reward } from "../../api/listings"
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
import { VouchersTable } from "../vouchers/vouchers-table"
import { benefitInWords } from "./reward-values"

function costInWords({ point_cost }: Reward, { t, points }: Words): string {
  return point_cost === null ? t("reward.onlyGiven") : points(point_cost)
}

export function RewardsTable(): ReactNode {
  const words = useWords()
  const terms = useMemo(
    () => [
      {
        header: words.t("reward.benefit"),
        cell: (it: Reward) => benefitInWords(it.benefit, words),
      },
      { header: words.t("reward.price"), cell: (it: Reward) => costInWords(it, words) },
    ],
    [words]
  )
  return <ListingsTable kind="reward" terms={terms} />
}

export function RewardDetails({ reward }: { reward: Reward }): ReactNode {
  const words = useWords()
  const { t, amounts, number } = words
  const { benefit, voucher_count, voucher_valid_days } = reward
  const discount = benefit.type === "discount" ? benefit : undefined
  const product = benefit.type === "product" ? benefit : undefined
  return (
    <Page side={<AvailabilitySection listing={reward} />}>
      <ListingSection
        kind="reward"
        listing={reward}
        rows={[
          [t("reward.price"), costInWords(reward, words)],
          [t("reward.benefit"), benefitInWords(benefit, words)],
          [t("reward.maxAmount"), amounts(discount?.max_amounts ?? {})],
          [t("listing.products"), namesOf(SOURCES.products, discount?.product_ids)],
          [t("listing.categories"), namesOf(SOURCES.categories, discount?.category_ids)],
          [t("reward.product"), product && namesOf(SOURCES.variants, [product.variant_id])],
          [t("reward.quantity"), product && number(product.quantity)],
          [t("reward.replaces"), namesOf(SOURCES.variants, product?.replaces_variant_ids)],
          [t("reward.instructions"), benefit.type === "manual" && benefit.instructions],
          [t("reward.voucherCount"), voucher_count > 1 && number(voucher_count)],
          [t("reward.validDays"), voucher_valid_days && number(voucher_valid_days)],
        ]}
      />
      <ListingResults kind="reward" id={reward.id} />
      <VouchersTable rewardId={reward.id} />
    </Page>
  )
}
