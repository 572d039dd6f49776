import type { MedusaContainer } from "@medusajs/framework/types"
import { gross } from "../../core/basket"
import { currencyOf } from "../../core/currency"
import { abs, decimal, max, sum, toNumber } from "../../core/decimal"
import { documentOf } from "../../core/document/of-pricing"
import type { OrderDocument } from "../../core/document/types"
import { earnableOf } from "../../core/pricing/price-basket"
import type { Outcome } from "../../core/pricing/types"
import { refusal, type RefusalCode } from "../../core/refusal"
import { amountOf } from "../../medusa/amounts"
import { isGiftCard } from "../../medusa/cart/gift-cards"
import { totalsOf } from "../../medusa/cart/totals"
import { refused } from "../../utils/errors"
import { forecastAwards } from "../offers/forecast"
import { earnMultiplier } from "../tiers/earn-multiplier"
import { tierOutlook, type TierOutlook } from "../tiers/tier-standing"
import { pointsPreview, type PointsPreview } from "./points-preview"
import type { CartPricingRequest } from "./pricing-request"
import type { Quote } from "./quote-cart"

export interface PreviewEntry {
  reward_id: string
  /** The voucher that a reward uses. */
  voucher_id?: string
  target: string
  /** For points, how many are used. For a reward, 1 if it is used. */
  amount: number
  /** What a reward costs, if no voucher pays for it. */
  point_cost?: number
  discount: number
  error?: string
  error_code?: RefusalCode
}

export interface CartPreview {
  /** The cart as an order document, at the prices the shopper sees, after Medusa's promotions. */
  order: OrderDocument
  redeem: PreviewEntry[]
  total: number
  tax_total: number
  discount_total: number
  /** An outside provider prices the shipping, so the total may still move. */
  estimated: boolean
  points: PointsPreview
  tier: TierOutlook
}

export async function previewOf(
  container: MedusaContainer,
  customerId: string,
  { cart, pricing, estimated }: Quote,
  { program, balance, gift_card_funds: funds }: CartPricingRequest
): Promise<CartPreview> {
  const now = new Date()
  const currency_code = cart.currency_code.toLowerCase()
  // What a gift card or store credit pays counts as spend. The price of a gift card does not.
  const totals = totalsOf({ ...cart, credit_lines: [] })
  const giftCards = pricing.lines.filter((line) => line.gift_card)
  const spend = totals.total - sum(giftCards.map((line) => gross(line.value, line)))
  const [multiplier, tier, awards] = await Promise.all([
    earnMultiplier(container, customerId, now),
    tierOutlook(container, customerId, { currency_code, amount: spend }, now),
    forecastAwards(container, {
      customer_id: customerId,
      program,
      currency_code,
      sales_channel_id: cart.sales_channel_id ?? null,
      earnable: earnableOf(pricing),
      spend,
    }),
  ])
  const credits = (cart.credit_lines ?? []).filter((line) => funds === null || !isGiftCard(line))
  const total = max(totals.total - sum(credits.map(amountOf)) - (funds ?? 0n), 0n)

  return {
    order: documentOf(pricing, currency_code),
    redeem: pricing.outcomes.map(previewEntry),
    total: toNumber(total),
    tax_total: toNumber(totals.tax_total),
    discount_total: toNumber(totals.discount_total),
    estimated,
    points: pointsPreview(
      pricing,
      { program, currency_code, balance, multiplier },
      { paid: toNumber(total) === 0, awards }
    ),
    tier,
  }
}

function previewEntry({ entry, points, discount, refusal, reward, use }: Outcome): PreviewEntry {
  return {
    reward_id: reward?.id ?? entry.reward_id,
    voucher_id: use?.voucher_id ?? entry.voucher_id,
    target: entry.target,
    amount: use ? 1 : points,
    point_cost: use?.point_cost,
    discount: toNumber(discount),
    ...(refusal && { error: refusal.message, error_code: refusal.code }),
  }
}

/** Medusa rounds no total, so the client may send it as it is or as the shopper saw it. */
export function checkExpectedTotal({ total, order }: CartPreview, expected?: number): void {
  const { unit } = currencyOf(order.currency_code ?? "")
  if (expected !== undefined && abs(decimal(total) - decimal(expected)) > unit / 2n) {
    throw refused(refusal("total_mismatch", `The total comes to ${total}, not ${expected}.`))
  }
}
