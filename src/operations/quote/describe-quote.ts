import type { MedusaContainer } from "@medusajs/framework/types"
import { gross } from "../../core/basket"
import { currencyOf } from "../../core/currency"
import { abs, decimal, max, sum, toNumber } from "../../core/decimal"
import { documentOf } from "../../core/document/of-pricing"
import { withMultiples } from "../../core/earning"
import { earnableOf } from "../../core/pricing/price-basket"
import type { Outcome } from "../../core/pricing/types"
import { refusal } from "../../core/refusal"
import { amountOf } from "../../medusa/amounts"
import { isGiftCard } from "../../medusa/cart/gift-cards"
import { totalsOf } from "../../medusa/cart/totals"
import { refused } from "../../utils/errors"
import type { CartPreview, PreviewEntry } from "../../wire/carts"
import { askForMultiples } from "../earning/line-multiples"
import { forecastAwards } from "../offers/forecast"
import { earnMultiplier } from "../tiers/earn-multiplier"
import { tierOutlook } from "../tiers/tier-standing"
import { pointsPreview } from "./points-preview"
import type { CartPricingRequest } from "./pricing-request"
import type { Quote } from "./quote-cart"

export async function previewOf(
  container: MedusaContainer,
  customerId: string,
  { cart, pricing: priced, estimated }: Quote,
  { program, balance, gift_card_funds: funds }: CartPricingRequest
): Promise<CartPreview> {
  const now = new Date()
  const currency_code = cart.currency_code.toLowerCase()
  const purchase = {
    customer_id: customerId,
    currency_code,
    sales_channel_id: cart.sales_channel_id ?? null,
  }
  const multiples = await askForMultiples(
    container,
    { ...purchase, occurred_at: now },
    () => priced.lines
  )
  const pricing = withMultiples(priced, multiples)
  // What a gift card or store credit pays counts as spend. The price of a gift card does not.
  const totals = totalsOf({ ...cart, credit_lines: [] })
  const giftCards = pricing.lines.filter((line) => line.gift_card)
  const spend = totals.total - sum(giftCards.map((line) => gross(line.value, line)))
  const [multiplier, tier, awards] = await Promise.all([
    earnMultiplier(container, customerId, now),
    tierOutlook(container, customerId, program.barred ?? { currency_code, amount: spend }, now),
    forecastAwards(container, {
      ...purchase,
      program,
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
