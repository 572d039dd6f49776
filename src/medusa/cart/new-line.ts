import type { MedusaContainer } from "@medusajs/framework/types"
import { generateEntityId, ProductStatus, QueryContext } from "@medusajs/framework/utils"
import { toText } from "../../core/decimal"
import { exact, type ItemRow } from "../amounts"
import { type CalculatedPrice, priceBeforeSale } from "../products/sale-prices"
import { graph } from "../services"
import type { Forecast, WholeCart } from "./forecast"
import { withTaxLines } from "./tax-lines"

export interface VariantRow {
  id: string
  title: string
  sku: string | null
  barcode: string | null
  thumbnail: string | null
  inventory_items?: { inventory?: { requires_shipping: boolean } | null }[]
  calculated_price?: CalculatedPrice | null
  product: {
    id: string
    title: string
    subtitle: string | null
    description: string | null
    handle: string
    status: string
    thumbnail: string | null
    discountable: boolean
    is_giftcard: boolean
    type_id?: string | null
    sales_channels?: ({ id: string } | null)[]
    type?: { id: string; value: string } | null
    collection?: { title: string } | null
    shipping_profile?: { id: string } | null
  }
}

const VARIANT_FIELDS = [
  ...["id", "title", "sku", "barcode", "thumbnail", "calculated_price.*", "product.*"],
  ...["product.type.*", "product.collection.*", "product.categories.id", "product.tags.id"],
  ...["product.shipping_profile.id", "inventory_items.inventory.requires_shipping"],
]

export interface LineOrder {
  variant_id: string
  quantity: number
  metadata?: Record<string, unknown> | null
  /** A custom price. By default the variant's price applies. */
  price?: { unit_price: string; is_tax_inclusive: boolean } | null
  /** For a line that stands in for one that is on sale. */
  compare_at_unit_price?: string
  is_discountable?: boolean
  /** Set for a line that is given away, and so may lack a price. */
  is_free?: boolean
}

/** A line with its product, which promotions' rules and tax rates look at. */
export type NewLine = ItemRow & { product: VariantRow["product"] }

/**
 * A line as Medusa would add it, with its price and taxes, but not written, so that a preview can
 * use it. Null if Medusa would not sell the variant.
 */
export async function newLine(forecast: Forecast, order: LineOrder): Promise<ItemRow | null> {
  const { container } = forecast
  const cart = await forecast.whole()
  const [variant] = await readPricedVariants(container, cart, {
    ids: [order.variant_id],
    quantity: order.quantity,
    fields: VARIANT_FIELDS,
  })
  const line = variant?.product.status === ProductStatus.PUBLISHED && lineFor(variant, cart, order)
  return line ? (await withTaxLines(container, cart, [line]))[0] : null
}

/** Variants at the prices that a cart gets for some quantity of each. */
export function readPricedVariants(
  container: MedusaContainer,
  cart: WholeCart,
  { ids, quantity, fields }: { ids: string[]; quantity: number; fields: string[] }
): Promise<VariantRow[]> {
  const context = { calculated_price: QueryContext({ ...cart, quantity }) }
  return graph<VariantRow>(
    container,
    { entity: "product_variant", fields, filters: { id: ids }, context },
    { locale: cart.locale ?? undefined }
  )
}

/** A variant's line, without taxes. Null if it has no price and needs one. */
export function lineFor(variant: VariantRow, cart: WholeCart, order: LineOrder): NewLine | null {
  const { product, calculated_price: listed } = variant
  const amount = listed?.calculated_amount ?? null
  if (amount === null && !order.price && !order.is_free) {
    return null
  }
  const line = {
    id: generateEntityId(undefined, "cali"),
    cart_id: cart.id,
    quantity: order.quantity,
    metadata: order.metadata ?? {},
    unit_price: order.price?.unit_price ?? toText(exact(amount ?? 0)),
    compare_at_unit_price: order.compare_at_unit_price ?? priceBeforeSale(listed),
    is_tax_inclusive: order.price?.is_tax_inclusive ?? !!listed?.is_calculated_price_tax_inclusive,
    is_custom_price: !!order.price || amount === null,
    is_discountable: order.is_discountable ?? product.discountable,
    is_giftcard: product.is_giftcard,
    requires_shipping:
      !!product.shipping_profile ||
      !!variant.inventory_items?.some((it) => it.inventory?.requires_shipping),
    ...descriptionOf(variant),
    product,
  }
  return line
}

function descriptionOf({ product, ...variant }: VariantRow): Record<string, string | null> {
  return {
    title: product.title,
    subtitle: variant.title,
    thumbnail: variant.thumbnail ?? product.thumbnail,
    product_id: product.id,
    product_title: product.title,
    product_subtitle: product.subtitle,
    product_description: product.description,
    product_handle: product.handle,
    product_type: product.type?.value ?? null,
    product_type_id: product.type_id ?? null,
    product_collection: product.collection?.title ?? null,
    variant_id: variant.id,
    variant_title: variant.title,
    variant_sku: variant.sku,
    variant_barcode: variant.barcode,
  }
}
