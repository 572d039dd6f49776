import type {
  BigNumberInput,
  ComputeActionContext,
  MedusaContainer,
} from "@medusajs/framework/types"
import { decorateCartTotals, Modules, QueryContext } from "@medusajs/framework/utils"
import { toNumber } from "../../core/decimal"
import { ours } from "../shared/adjustments"
import { amountOf, exact } from "../shared/amounts"
import { graph } from "../shared/services"
import type { CartRow, CartShippingRow } from "./read-cart"
import { totalsOf, withPricing } from "./totals"

export interface ShippingForecast {
  /** The cart's methods as Medusa will price them. Null if they stay as they are. */
  methods: CartShippingRow[] | null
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

type WholeCart = CartRow & { promotions: ({ code: string } | null)[] }

/** What the rules of a price or a promotion can look at. */
const RULE_FIELDS = [
  ...["id", "email", "currency_code", "locale", "metadata", "region_id", "sales_channel_id"],
  ...["region.*", "shipping_address.*", "customer.*", "customer.groups.*", "promotions.code"],
  ...["items.*", "items.adjustments.*", "items.tax_lines.*", "items.product.id"],
  ...["items.product.collection_id", "items.product.type_id", "items.product.categories.id"],
  ...["items.product.tags.id", "shipping_methods.*", "shipping_methods.adjustments.*"],
  ...["shipping_methods.tax_lines.*", "shipping_methods.shipping_option.shipping_option_type_id"],
  "shipping_methods.shipping_option.shipping_profile_id",
]

export const SAME_SHIPPING: ShippingForecast = { methods: null, estimated: false }

/** A shipping price can depend on the item total, which loyalty discounts lower. */
export async function forecastShipping(
  container: MedusaContainer,
  discounted: CartRow
): Promise<ShippingForecast> {
  const optionIds = discounted.shipping_methods.flatMap((it) => it.shipping_option_id ?? [])
  if (optionIds.length === 0) {
    return SAME_SHIPPING
  }
  const options = await graph<OptionRow>(container, {
    entity: "shipping_option",
    fields: ["id", "price_type", "prices.price_rules.attribute"],
    filters: { id: optionIds },
  })
  const estimated = options.some((option) => option.price_type === "calculated")
  const moving = options.filter(dependsOnTotal).map((option) => option.id)
  if (moving.length === 0) {
    return { methods: null, estimated }
  }

  const [whole] = await graph<WholeCart>(container, {
    entity: "cart",
    fields: RULE_FIELDS,
    filters: { id: discounted.id },
  })
  const { item_total, total } = totalsOf(discounted)
  const context = { ...whole, item_total: toNumber(item_total), total: toNumber(total) }
  const priced = await graph<OptionRow>(container, {
    entity: "shipping_option",
    fields: ["id", "calculated_price.*"],
    filters: { id: moving },
    context: { calculated_price: QueryContext(context) },
  })

  const methods = whole.shipping_methods.flatMap((method) => repriced(method, priced))
  const same =
    methods.length === whole.shipping_methods.length &&
    methods.every((method) => whole.shipping_methods.includes(method))
  return { methods: same ? null : await withPromotions(container, whole, methods), estimated }
}

function dependsOnTotal({ price_type, prices = [] }: OptionRow): boolean {
  const rules = prices.flatMap((price) => price.price_rules ?? [])
  return price_type === "flat" && rules.some(({ attribute }) => /^(item_)?total$/.test(attribute))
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

/** Medusa's shipping promotions follow the new prices. */
async function withPromotions(
  container: MedusaContainer,
  cart: WholeCart,
  methods: CartShippingRow[]
): Promise<CartShippingRow[]> {
  const undiscounted = withPricing({ ...cart, shipping_methods: methods }, null)
  const context = decorateCartTotals(JSON.parse(JSON.stringify(undiscounted)) as object)
  const codes = cart.promotions.flatMap((promotion) => promotion?.code ?? [])
  const actions = await container
    .resolve(Modules.PROMOTION)
    .computeActions(codes, context as unknown as ComputeActionContext)

  return methods.map((method) => ({
    ...method,
    adjustments: [
      ...ours(method),
      ...actions
        .filter((it) => it.action === "addShippingMethodAdjustment")
        .filter((it) => it.shipping_method_id === method.id)
        .map(({ amount, code }) => ({ id: "", amount, code })),
    ],
  }))
}
