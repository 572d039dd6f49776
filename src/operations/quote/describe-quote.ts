import type { MedusaContainer } from "@medusajs/framework/types"
import { currencyOf } from "../../core/currency"
import { abs, decimal, max, sum, toNumber } from "../../core/decimal"
import { documentOf } from "../../core/document/of-pricing"
import { withMultiples } from "../../core/earning"
import type { Outcome } from "../../core/pricing/types"
import { refusal } from "../../core/refusal"
import { amountOf } from "../../medusa/amounts"
import { isGiftCard } from "../../medusa/cart/gift-cards"
import { totalsOf } from "../../medusa/cart/totals"
import { refused } from "../../utils/errors"
import type { CartPreview, PreviewEntry } from "../../wire/carts"
import { askForMultiples } from "../earning/line-multiples"
import { NEW_CUSTOMER } from "../tiers/earning-tier"
import { tierForecaster } from "../tiers/tier-standing"
import {
  type EarningForecast,
  earningForecaster,
  type EarningVisit,
  plannedOrderOf,
} from "./forecast-earning"
import { pointsPreview } from "./points-preview"
import type { CartPricingRequest } from "./pricing-request"
import type { Quote } from "./quote-cart"

export async function previewOf(
  container: MedusaContainer,
  customerId: string,
  quote: Quote,
  request: CartPricingRequest
): Promise<CartPreview> {
  const { cart, pricing, estimated } = quote
  const { program, gift_card_funds: funds } = request
  const currency_code = cart.currency_code.toLowerCase()
  const [earning, outlookOf] = await Promise.all([
    earningOf(container, quote, { customer_id: customerId, program }),
    tierForecaster(container, customerId, new Date()),
  ])
  const tier = outlookOf(program.barred ?? earning.counted)
  const totals = totalsOf({ ...cart, credit_lines: [] })
  const credits = (cart.credit_lines ?? []).filter((line) => funds === null || !isGiftCard(line))
  const total = max(totals.total - sum(credits.map(amountOf)) - (funds ?? 0n), 0n)

  return {
    order: documentOf(pricing, currency_code, program.points_name),
    redeem: pricing.outcomes.map(previewEntry),
    total: toNumber(total),
    tax_total: toNumber(totals.tax_total),
    discount_total: toNumber(totals.discount_total),
    estimated,
    points: pointsPreview(pricing, request, { paid: toNumber(total) === 0, earning }),
    tier,
  }
}

/** What the order of a priced cart would earn. */
export async function earningOf(
  container: MedusaContainer,
  { cart, pricing }: Pick<Quote, "cart" | "pricing">,
  shopper: Pick<EarningVisit, "customer_id" | "program" | "locale">
): Promise<EarningForecast> {
  const visit = {
    ...shopper,
    currency_code: cart.currency_code.toLowerCase(),
    sales_channel_id: cart.sales_channel_id ?? null,
    product_ids: pricing.lines.map((line) => line.product_id),
  }
  const customer_id = shopper.customer_id === NEW_CUSTOMER ? null : shopper.customer_id
  const [multiples, earningFor] = await Promise.all([
    askForMultiples(
      container,
      { ...visit, customer_id, occurred_at: new Date() },
      () => pricing.lines
    ),
    earningForecaster(container, visit),
  ])
  return earningFor(plannedOrderOf(withMultiples(pricing, multiples)))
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
