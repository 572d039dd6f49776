import type { MedusaContainer } from "@medusajs/framework/types"
import type { Line } from "../../core/basket"
import { withMultiples } from "../../core/earning"
import { isBought } from "../../core/pricing/bought"
import { tierSpendOf } from "../../core/pricing/price-basket"
import { basketOfCart } from "../../medusa/cart/read-cart"
import { emptyCart, unitCarts } from "../../medusa/cart/unit-carts"
import { NO_DISCOUNTS } from "../../core/orders/discounts"
import type { VariantQuote } from "../../wire/quotes"
import { askForMultiples } from "../earning/line-multiples"
import { loadLineRules } from "../earning/line-rules"
import { loadProgramFor } from "../members/membership"
import { NEW_CUSTOMER } from "../tiers/earning-tier"
import { earningForecaster, readEarner } from "./forecast-earning"

export interface QuoteVariantsInput {
  region_id: string
  variant_ids: string[]
  /** A variant that is not in this sales channel, or not published, is left out. */
  sales_channel_id: string | null
  /** Without it, the quote is that of a new member. */
  customer_id?: string | null
  /** Decides the tax. By default, the first of the region's countries by their codes. */
  country_code?: string
  locale?: string
}

/** What an order of one unit of each variant would earn, with the line that it would have. */
export async function quoteVariants(
  container: MedusaContainer,
  { variant_ids, customer_id = null, locale, ...place }: QuoteVariantsInput,
  { show_hidden = false } = {}
): Promise<{ quote: VariantQuote; line: Line }[]> {
  const now = new Date()
  const earnerId = customer_id ?? NEW_CUSTOMER
  const [program, earner, empty] = await Promise.all([
    loadProgramFor(container, { ...place, customer_id }),
    readEarner(container, earnerId),
    emptyCart(container, { ...place, customer_id }),
  ])
  const carts = await unitCarts(container, empty, {
    variant_ids,
    promo_id: earner.tier?.promo_id ?? null,
    // Tiers count amounts with tax.
    needs_tax:
      program.earn_basis !== "displayed" ||
      earner.listed.some(({ item }) => item.trigger.type === "tier_reached"),
    show_hidden,
  })
  const units = carts.flatMap((cart) => basketOfCart(cart).lines)
  const visit = { currency_code: empty.currency_code, sales_channel_id: place.sales_channel_id }
  const product_ids = units.map((line) => line.product_id)
  const [rules, multiples, earningFor] = await Promise.all([
    loadLineRules(container, program.product_rules, units),
    askForMultiples(container, { ...visit, customer_id, occurred_at: now }, () => units),
    earningForecaster(
      container,
      { ...visit, customer_id: earnerId, program, product_ids, locale },
      earner
    ),
  ])

  return withMultiples({ lines: units }, multiples).lines.map((unit) => {
    const line = { ...rules.apply(unit), discounts: NO_DISCOUNTS }
    const order = { lines: [line].filter(isBought), shipping: [] }
    const { points, bonus_points, lines, reasons } = earningFor({
      ...order,
      tier_spend: tierSpendOf(order),
    })
    const why = [...lines.flatMap((it) => it.reasons), ...reasons]
    return {
      line,
      quote: { variant_id: line.variant_id ?? "", points, bonus_points, reasons: why },
    }
  })
}
