import type {
  BigNumberInput,
  ComputeActionContext,
  MedusaContainer,
} from "@medusajs/framework/types"
import { decorateCartTotals, Modules, QueryContext } from "@medusajs/framework/utils"
import { toNumber } from "../../core/decimal"
import { amountOf, exact, type PartRow } from "../shared/amounts"
import { graph } from "../shared/services"
import type { CartRow, CartShippingRow } from "./read-cart"
import { totalsOf, withoutLoyalty } from "./totals"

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

export interface WholeCart extends CartRow {
  locale?: string | null
  region?: { automatic_taxes: boolean } | null
  shipping_address?: { country_code?: string | null; province?: string | null } | null
  customer?: { id: string; email: string; groups?: { id: string }[]; metadata?: object } | null
  promotions: ({ code: string } | null)[]
}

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

const TOTALS = ["item_total", "total"]

/** Many stores have no such price at all, which one statement shows. */
const TOTAL_RULES: object = { attribute: TOTALS }

/** Says what Medusa will make of a change to a cart, by asking its modules. It writes nothing. */
export class Forecast {
  private loaded?: Promise<WholeCart[]>

  constructor(
    readonly container: MedusaContainer,
    private readonly cartId: string
  ) {}

  /** The cart as it is stored, with all that rules look at. Most quotes never need it. */
  async whole(): Promise<WholeCart> {
    const request = { entity: "cart", fields: RULE_FIELDS, filters: { id: this.cartId } }
    return (await (this.loaded ??= graph<WholeCart>(this.container, request)))[0]
  }

  /** A shipping price can depend on the item total, which loyalty discounts lower. */
  async shipping(cart: CartRow): Promise<ShippingForecast> {
    const optionIds = cart.shipping_methods.flatMap((it) => it.shipping_option_id ?? [])
    if (optionIds.length === 0) {
      return { moved: null, estimated: false }
    }
    const [options, rules] = await Promise.all([
      this.container
        .resolve(Modules.FULFILLMENT)
        .listShippingOptions({ id: optionIds }, { select: ["id", "price_type"] }),
      this.container
        .resolve(Modules.PRICING)
        .listPriceRules(TOTAL_RULES, { select: ["id"], take: 1 }),
    ])
    const estimated = options.some((option) => option.price_type === "calculated")
    const moving = rules.length > 0 ? await this.dependingOnTotal(optionIds) : []
    if (moving.length === 0) {
      return { moved: null, estimated }
    }

    const { item_total, total } = totalsOf(cart)
    const totals = { item_total: toNumber(item_total), total: toNumber(total) }
    const priced = await graph<OptionRow>(this.container, {
      entity: "shipping_option",
      fields: ["id", "calculated_price.*"],
      filters: { id: moving },
      context: { calculated_price: QueryContext({ ...(await this.whole()), ...totals }) },
    })
    const methods = cart.shipping_methods.flatMap((method) => repriced(method, priced))
    const same = cart.shipping_methods.every((method) => methods.includes(method))
    const moved = same ? null : await this.promotions({ ...cart, shipping_methods: methods })
    return { moved, estimated }
  }

  private async dependingOnTotal(optionIds: string[]): Promise<string[]> {
    const options = await graph<OptionRow>(this.container, {
      entity: "shipping_option",
      fields: ["id", "price_type", "prices.price_rules.attribute"],
      filters: { id: optionIds },
    })
    return options.filter(dependsOnTotal).map((option) => option.id)
  }

  /** The cart with Medusa's promotions worked out for its lines and its shipping as they are now. */
  async promotions(cart: CartRow): Promise<CartRow> {
    const whole = await this.whole()
    const { items, shipping_methods } = withoutLoyalty(cart)
    const enriched = (parts: PartRow[], stored: PartRow[]): PartRow[] =>
      parts.map((part) => ({ ...stored.find(({ id }) => id === part.id), ...part }))
    const context: unknown = JSON.parse(
      JSON.stringify({
        ...whole,
        items: enriched(items, whole.items),
        shipping_methods: enriched(shipping_methods, whole.shipping_methods),
      })
    )
    const codes = whole.promotions.flatMap((promotion) => promotion?.code ?? [])
    const actions = await this.container
      .resolve(Modules.PROMOTION)
      .computeActions(
        codes,
        decorateCartTotals(context as object) as unknown as ComputeActionContext
      )

    const added = actions.flatMap((it) => {
      if (it.action === "addItemAdjustment") {
        return { ...it, part_id: it.item_id }
      }
      return it.action === "addShippingMethodAdjustment"
        ? { ...it, part_id: it.shipping_method_id, is_tax_inclusive: false }
        : []
    })
    const promoted = <Part extends PartRow>(part: Part): Part => ({
      ...part,
      adjustments: [
        // Medusa replaces every adjustment that has a code, and no other.
        ...(part.adjustments ?? []).filter((it) => !it.code),
        ...added
          .filter((it) => it.part_id === part.id)
          .map(({ amount, code, is_tax_inclusive }) => ({
            id: "",
            amount,
            code,
            is_tax_inclusive,
          })),
      ],
    })
    return {
      ...cart,
      items: cart.items.map(promoted),
      shipping_methods: cart.shipping_methods.map(promoted),
    }
  }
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
