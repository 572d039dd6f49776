import type { ReactNode } from "react"
import { rewardGiveBack } from "../../../core/reports/give-back"
import type { Setup } from "../../api/listings"
import { priceIn, useGivenVariants } from "../../api/store"
import { useWords } from "../../lib/words"
import { Summary, useValidValues } from "../listings/listing-summary"
import { listingOf } from "../listings/listing-values"
import { benefitInWords, rewardChecks, rewardOf, type RewardValues } from "./reward-values"

export function RewardSummary({ setup }: { setup: Setup }): ReactNode {
  const words = useWords()
  const { t, points } = words
  const values = useValidValues<RewardValues>((it) => rewardChecks(t, it))
  const reward = values && { ...listingOf(values, "reward"), ...rewardOf(values) }
  const variants = useGivenVariants(reward ? [reward.benefit] : [])
  if (!reward || !variants) {
    return null
  }
  const { benefit, point_cost, voucher_count: count } = reward
  const product = variants[0]?.product?.title
  const one = benefitInWords(benefit, words) + (product ? ` (${product})` : "")
  const gift = t("reward.summary.vouchers", { count, benefit: one })
  return (
    <Summary
      kind="reward"
      setup={setup}
      listing={reward}
      what={
        point_cost === null
          ? t("reward.summary.given", { gift })
          : t("reward.summary.bought", { gift, points: points(point_cost) })
      }
      giveBackAt={(rate) => rewardGiveBack(reward, rate, priceIn(variants, rate.currency_code))}
    />
  )
}
