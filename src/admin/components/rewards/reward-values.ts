import { z } from "zod"
import type { Benefit, Level, RewardFields } from "../../../wire/rewards"
import type { Reward, Setup } from "../../api/listings"
import {
  anyMoney,
  type Checks,
  filled,
  numberText,
  someMoney,
  whole,
  wholeOrEmpty,
} from "../../lib/checks"
import type { Translate } from "../../lib/text"
import { moneyOf, moneyText, type MoneyText, numberOf, textOf } from "../../lib/values"
import type { Words } from "../../lib/words"
import { listingChecks, listingValues, type ListingValues } from "../listings/listing-values"

export const GIFTS = ["amount", "percentage", "add", "replace", "gift_card", "manual"] as const

export interface RewardValues extends ListingValues {
  gift: (typeof GIFTS)[number]
  level: Level
  amounts: MoneyText
  percentage: string
  max_amounts: MoneyText
  product_ids: string[]
  category_ids: string[]
  variant_id: string
  quantity: string
  replaces_variant_ids: string[]
  instructions: string
  point_cost: string
  voucher_count: string
  voucher_valid_days: string
  activation_minutes: string
}

function giftOf(benefit: Benefit): RewardValues["gift"] {
  if (benefit.type === "discount") {
    return benefit.percentage ? "percentage" : "amount"
  }
  return benefit.type === "product" ? benefit.mode : benefit.type
}

export function benefitInWords(benefit: Benefit, { t, amounts, percent }: Words): string {
  if (benefit.type === "discount") {
    const size = benefit.percentage
      ? percent(benefit.percentage / 100)
      : amounts(benefit.amounts ?? {})
    return t(`reward.off.${benefit.level}`, { size })
  }
  return benefit.type === "gift_card"
    ? t("reward.giftCardOf", { size: amounts(benefit.amounts) })
    : t(`reward.gifts.${giftOf(benefit)}`)
}

export function rewardValues(reward: Reward | undefined, setup: Setup): RewardValues {
  const { currencies } = setup
  const benefit: Benefit = reward?.benefit ?? { type: "discount", level: "order" }
  const discount = benefit.type === "discount" ? benefit : undefined
  const product = benefit.type === "product" ? benefit : undefined
  return {
    ...listingValues(reward, setup),
    gift: giftOf(benefit),
    level: discount?.level ?? "order",
    amounts: moneyText("amounts" in benefit ? benefit.amounts : {}, currencies),
    percentage: textOf(discount?.percentage),
    max_amounts: moneyText(discount?.max_amounts, currencies),
    product_ids: discount?.product_ids ?? [],
    category_ids: discount?.category_ids ?? [],
    variant_id: product?.variant_id ?? "",
    quantity: textOf(product?.quantity ?? 1),
    replaces_variant_ids: product?.replaces_variant_ids ?? [],
    instructions: (benefit.type === "manual" && benefit.instructions) || "",
    point_cost: textOf(reward?.point_cost),
    voucher_count: textOf(reward?.voucher_count ?? 1),
    voucher_valid_days: textOf(reward?.voucher_valid_days),
    activation_minutes: textOf(reward?.activation_minutes),
  }
}

function benefitOf(values: RewardValues): Benefit {
  const { gift, level, product_ids, category_ids, variant_id, replaces_variant_ids } = values
  const goods = level === "shipping" ? {} : { product_ids, category_ids }
  const quantity = Number(values.quantity) || 1
  switch (gift) {
    case "amount":
      return { type: "discount", level, ...goods, amounts: moneyOf(values.amounts) }
    case "percentage":
      return {
        type: "discount",
        level,
        ...goods,
        percentage: Number(values.percentage),
        max_amounts: moneyOf(values.max_amounts),
      }
    case "add":
      return { type: "product", mode: gift, variant_id, quantity }
    case "replace":
      return { type: "product", mode: gift, variant_id, quantity, replaces_variant_ids }
    case "gift_card":
      return { type: gift, amounts: moneyOf(values.amounts) }
    case "manual":
      return { type: gift, instructions: values.instructions || null }
  }
}

export function rewardOf(values: RewardValues): RewardFields {
  return {
    benefit: benefitOf(values),
    point_cost: numberOf(values.point_cost),
    voucher_count: Number(values.voucher_count),
    voucher_valid_days: numberOf(values.voucher_valid_days),
    activation_minutes: numberOf(values.activation_minutes),
  }
}

export function rewardChecks(t: Translate, values: RewardValues): Checks<RewardValues> {
  const { gift } = values
  const isProduct = gift === "add" || gift === "replace"
  return {
    ...listingChecks(t, values),
    amounts: (gift === "amount" || gift === "gift_card") && someMoney(t, values.amounts),
    percentage: gift === "percentage" && numberText(t, { min: 0.01, max: 100 }),
    max_amounts: gift === "percentage" && anyMoney(t, values.max_amounts),
    variant_id: isProduct && filled(t),
    quantity: isProduct && whole(t, 1, 1_000),
    replaces_variant_ids:
      gift === "replace" && z.array(z.string()).min(1, t("validation.required")),
    point_cost: wholeOrEmpty(t, 0, 1e12),
    voucher_count: whole(t, 1, 100),
    voucher_valid_days: wholeOrEmpty(t, 1, 36_500),
    activation_minutes: wholeOrEmpty(t, 1, 525_600),
  }
}
