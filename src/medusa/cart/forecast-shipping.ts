import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { Modules, QueryContext } from "@medusajs/framework/utils"
import { toNumber } from "../../core/decimal"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import { amountOf, exact } from "../amounts"
import { graph } from "../services"
import type { Forecast } from "./forecast"
import type { CartRow, CartShippingRow } from "./read-cart"
import { totalsOf } from "./totals"

export interface ShippingForecast {
  /** The cart with its shipping as Medusa will price it. Null if that stays as it is. */
  moved: CartRow | null
  /** An outside provider sets a price, and may change it. */
  estimated: boolean
}

interface OptionRow {
  id: string
  price_type: string
  prices?: { price_rules?: { attribute: string }[] }[]
  calculated_price?: {
    calculated_amount: BigNumberInput | null
    is_calculated_price_tax_inclusive: boolean
  } | null
}

const TOTALS = ["item_total", "total"]

/**
 * Most stores have no price that depends on the total, and one query with this filter shows that.
 */
const TOTAL_RULES: object = { attribute: TOTALS }

/** A shipping price can depend on the item total, which loyalty discounts lower. */
export async function forecastShipping(
  forecast: Forecast,
  { cart, entries }: { cart: CartRow; entries: readonly CartEntry[] }
): Promise<ShippingForecast> {
  const { container } = forecast
  const optionIds = cart.shipping_methods.flatMap((it) => it.shipping_option_id ?? [])
  if (optionIds.length === 0) {
    return { moved: null, estimated: false }
  }
  const [options, rules] = await Promise.all([
    container
      .resolve(Modules.FULFILLMENT)
      .listShippingOptions({ id: optionIds }, { select: ["id", "price_type"] }),
    container.resolve(Modules.PRICING).listPriceRules(TOTAL_RULES, { select: ["id"], take: 1 }),
  ])
  const estimated = options.some((option) => option.price_type === "calculated")
  const moving = rules.length > 0 ? await dependingOnTotal(container, optionIds) : []
  if (moving.length === 0) {
    return { moved: null, estimated }
  }

  const { item_total, total } = totalsOf(cart)
  const totals = { item_total: toNumber(item_total), total: toNumber(total) }
  const priced = await graph<OptionRow>(container, {
    entity: "shipping_option",
    fields: ["id", "calculated_price.*"],
    filters: { id: moving },
    context: { calculated_price: QueryContext({ ...(await forecast.whole()), ...totals }) },
  })
  const methods = cart.shipping_methods.flatMap((method) => repriced(method, priced))
  const same = cart.shipping_methods.every((method) => methods.includes(method))
  const moved = same
    ? null
    : await forecast.promotions({ ...cart, shipping_methods: methods }, entries)
  return { moved, estimated }
}

async function dependingOnTotal(
  container: MedusaContainer,
  optionIds: string[]
): Promise<string[]> {
  const options = await graph<OptionRow>(container, {
    entity: "shipping_option",
    fields: ["id", "price_type", "prices.price_rules.attribute"],
    filters: { id: optionIds },
  })
  return options.filter(dependsOnTotal).map((option) => option.id)
}

function dependsOnTotal({ price_type, prices = [] }: OptionRow): boolean {
  const rules = prices.flatMap((price) => price.price_rules ?? [])
  return price_type === "flat" && rules.some(({ attribute }) => TOTALS.includes(attribute))
}

/** Medusa removes a method that no longer has a price. */
function repriced(method: CartShippingRow, priced: OptionRow[]): CartShippingRow[] {
  const option = priced.find(({ id }) => id === method.shipping_option_id)
  if (!option) {
    return [method]
  }
  const amount = option.calculated_price?.calculated_amount ?? null
  if (amount === null) {
    return []
  }
  const is_tax_inclusive = !!option.calculated_price?.is_calculated_price_tax_inclusive
  const same = exact(amount) === amountOf(method) && is_tax_inclusive === method.is_tax_inclusive
  return [same ? method : { ...method, amount, raw_amount: undefined, is_tax_inclusive }]
}
