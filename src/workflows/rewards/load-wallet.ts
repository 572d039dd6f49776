import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import {
  ContainerRegistrationKeys,
  getTotalVariantAvailability,
  getVariantAvailability,
  QueryContext,
} from "@medusajs/framework/utils"
import { ONE } from "../../core/decimal"
import { availabilityOf, timesLeft } from "../../core/listing"
import { POINTS, type RedeemEntry } from "../../core/pricing/types"
import { checkBuyable } from "../../core/rewards/availability"
import { type Benefit, termsOfReward } from "../../core/rewards/types"
import { checkUsable } from "../../core/rewards/vouchers"
import { EMPTY_WALLET, type Wallet, type WalletVariant } from "../../core/rewards/wallet"
import { memberFor } from "../listings/member"
import { exact } from "../shared/amounts"
import { graph, loyaltyOf } from "../shared/services"

/** Where rewards are to be used. */
export interface Venue {
  customer_id: string
  cart_id: string | null
  sales_channel_id: string | null
  product_ids: (string | null | undefined)[]
  /** With it, a product that a reward adds is valued at its price. */
  price_context?: { currency_code: string; region_id?: string | null }
}

/** Reads all that the pricing needs about the rewards of some entries. Points alone need nothing. */
export async function loadWallet(
  container: MedusaContainer,
  entries: readonly Pick<RedeemEntry, "reward_id" | "voucher_id">[],
  venue: Venue
): Promise<Wallet> {
  const rewardIds = entries.map((entry) => entry.reward_id).filter((id) => id !== POINTS)
  if (rewardIds.length === 0) {
    return EMPTY_WALLET
  }
  const { customer_id, cart_id, sales_channel_id } = venue
  const now = new Date()
  const named = entries.flatMap((entry) => entry.voucher_id ?? [])
  const [listed, open] = await Promise.all([
    loyaltyOf(container).rewards.all({ id: rewardIds }, customer_id),
    loyaltyOf(container).vouchers.wallet(customer_id, named, cart_id, now),
  ])
  const vouchers = open.filter(
    ({ id, reward }) => named.includes(id) || rewardIds.includes(reward.id)
  )
  const benefits = [...listed.map(({ item }) => item), ...vouchers.map(({ reward }) => reward)].map(
    (reward) => reward.benefit
  )
  const [member, variants, categories] = await Promise.all([
    memberFor(
      container,
      customer_id,
      listed.map(({ item }) => item)
    ),
    readVariants(container, benefits, venue),
    benefits.some((it) => it.type === "discount" && it.category_ids?.length)
      ? readCategories(container, venue.product_ids)
      : EMPTY_WALLET.categories,
  ])

  return {
    rewards: listed.map(({ item, usage }) => ({
      reward: termsOfReward(item),
      point_cost: item.point_cost ?? 0,
      refusal: checkBuyable(item, availabilityOf(item, usage, member, now)),
      times_left: timesLeft(item, usage),
    })),
    vouchers: vouchers.map((it) => ({
      id: it.id,
      reward: it.reward,
      refusal: checkUsable(it, now),
    })),
    variants,
    categories,
    sales_channel_id,
  }
}

interface VariantRow {
  id: string
  sku: string | null
  manage_inventory: boolean
  allow_backorder: boolean
  product: { id: string; discountable: boolean; is_giftcard: boolean } | null
  calculated_price?: { calculated_amount: BigNumberInput | null } | null
}

async function readVariants(
  container: MedusaContainer,
  benefits: Benefit[],
  { sales_channel_id, price_context }: Venue
): Promise<Wallet["variants"]> {
  const ids = benefits.flatMap((benefit) => (benefit.type === "product" ? benefit.variant_id : []))
  if (ids.length === 0) {
    return EMPTY_WALLET.variants
  }
  const rows = await graph<VariantRow>(container, {
    entity: "product_variant",
    fields: [
      ...["id", "sku", "manage_inventory", "allow_backorder"],
      ...["product.id", "product.discountable", "product.is_giftcard"],
      ...(price_context ? ["calculated_price.*"] : []),
    ],
    filters: { id: ids },
    context: price_context && { calculated_price: QueryContext(price_context) },
  })
  const variant_ids = rows
    .filter((it) => it.manage_inventory && !it.allow_backorder)
    .map(({ id }) => id)
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  const stocks: Record<string, { availability: number | null } | undefined> =
    variant_ids.length === 0
      ? {}
      : sales_channel_id
        ? await getVariantAvailability(query, { variant_ids, sales_channel_id })
        : await getTotalVariantAvailability(query, { variant_ids })

  return new Map(
    rows.map(({ id, sku, product, calculated_price }): [string, WalletVariant] => [
      id,
      {
        unit: {
          value: exact(calculated_price?.calculated_amount ?? 0),
          tax_rate: 0n,
          tax_inclusive: true,
          quantity: ONE,
          discountable: product?.discountable ?? true,
          gift_card: product?.is_giftcard ?? false,
          product_id: product?.id ?? null,
          variant_id: id,
          sku,
        },
        stock: stocks[id]?.availability ?? Infinity,
      },
    ])
  )
}

async function readCategories(
  container: MedusaContainer,
  productIds: Venue["product_ids"]
): Promise<Wallet["categories"]> {
  const products = await graph<{ id: string; categories: { id: string }[] }>(container, {
    entity: "product",
    fields: ["id", "categories.id"],
    filters: { id: productIds.filter(Boolean) },
  })
  return new Map(products.map(({ id, categories }) => [id, categories.map((it) => it.id)]))
}
