import type { MedusaContainer } from "@medusajs/framework/types"
import { availabilityOf, timesLeft } from "../../core/listing"
import { POINTS, type RedeemEntry } from "../../core/pricing/types"
import { type AskedEntry, codesIn, withVoucherIds } from "../../core/pricing/voucher-codes"
import { EMPTY_WALLET, type Wallet } from "../../core/pricing/wallet"
import { checkBuyable } from "../../core/rewards/availability"
import { termsOfReward } from "../../core/rewards/types"
import { checkUsable } from "../../core/rewards/vouchers"
import type { CartRow } from "../../medusa/cart/read-cart"
import { loadProductFacts } from "../../medusa/products/product-facts"
import { readVariants, type VariantContext } from "../../medusa/products/read-variants"
import { loyaltyOf } from "../../medusa/services"
import { memberFor } from "../listings/member"

/** Where rewards are to be used. */
export interface SalesContext extends VariantContext {
  customer_id: string
  cart_id: string | null
  product_ids: (string | null | undefined)[]
}

/** Looks among a customer's vouchers for the codes that entries name. Without one, it needs no query. */
export async function resolveCodes(
  container: MedusaContainer,
  customerId: string,
  entries: readonly AskedEntry[]
): Promise<AskedEntry[]> {
  const codes = codesIn(entries)
  const own = codes.length ? await loyaltyOf(container).vouchers.withCodes(customerId, codes) : []
  return withVoucherIds(entries, own)
}

/** Reads what pricing needs about the entries' rewards. Entries with only points need no query. */
export async function loadWallet(
  container: MedusaContainer,
  entries: readonly Pick<RedeemEntry, "reward_id" | "voucher_id">[],
  salesContext: SalesContext
): Promise<Wallet> {
  const rewardIds = entries.map((entry) => entry.reward_id).filter((id) => id !== POINTS)
  if (rewardIds.length === 0) {
    return EMPTY_WALLET
  }
  const { customer_id, cart_id, sales_channel_id } = salesContext
  const { rewards } = loyaltyOf(container)
  const now = new Date()
  const named = entries.flatMap((entry) => entry.voucher_id ?? [])
  const [listed, open] = await Promise.all([
    rewards.all({ id: rewardIds }, customer_id),
    loyaltyOf(container).vouchers.wallet(customer_id, named, cart_id, now),
  ])
  const vouchers = open.filter(
    ({ id, reward }) => named.includes(id) || rewardIds.includes(reward.id)
  )
  const benefits = [...listed.map(({ item }) => item), ...vouchers.map(({ reward }) => reward)].map(
    (reward) => reward.benefit
  )
  const [member, variants, categories, per_order] = await Promise.all([
    memberFor(
      container,
      customer_id,
      listed.map(({ item }) => item)
    ),
    readVariants(container, benefits, salesContext),
    benefits.some((it) => it.type === "discount" && it.category_ids?.length)
      ? readCategories(container, salesContext.product_ids)
      : EMPTY_WALLET.categories,
    rewards.perOrderLimits([...rewardIds, ...vouchers.map(({ reward }) => reward.id)]),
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
      code: it.code,
      reward: it.reward,
      refusal: checkUsable(it, now),
    })),
    variants,
    categories,
    per_order,
    sales_channel_id,
  }
}

async function readCategories(
  container: MedusaContainer,
  productIds: SalesContext["product_ids"]
): Promise<Wallet["categories"]> {
  const facts = await loadProductFacts(container, productIds)
  return new Map([...facts].map(([id, { category_ids }]) => [id, category_ids]))
}

export function salesContextOf(cart: CartRow, customerId: string): SalesContext {
  return {
    customer_id: customerId,
    cart_id: cart.id,
    sales_channel_id: cart.sales_channel_id ?? null,
    price_context: { currency_code: cart.currency_code, region_id: cart.region_id },
    product_ids: cart.items.map((item) => item.product_id),
  }
}
