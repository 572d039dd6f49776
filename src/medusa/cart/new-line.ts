import type {
  BigNumberInput,
  ItemTaxLineDTO,
  TaxCalculationContext,
} from "@medusajs/framework/types"
import {
  applyTranslationsToTaxLines,
  generateEntityId,
  Modules,
  ProductStatus,
  QueryContext,
} from "@medusajs/framework/utils"
import { toText } from "../../core/decimal"
import { exact, type ItemRow } from "../amounts"
import { graph } from "../services"
import type { Forecast, WholeCart } from "./forecast"

interface VariantRow {
  id: string
  title: string
  sku: string | null
  barcode: string | null
  thumbnail: string | null
  inventory_items?: { inventory?: { requires_shipping: boolean } | null }[]
  calculated_price?: {
    calculated_amount: BigNumberInput | null
    is_calculated_price_tax_inclusive: boolean
  } | null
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
  is_discountable?: boolean
  /** Set for a line that is given away, and so may lack a price. */
  is_free?: boolean
}

/**
 * A line as Medusa would add it, with its price and taxes, but not written, so that a preview can
 * use it. Null if Medusa would not sell the variant.
 */
export async function newLine(forecast: Forecast, order: LineOrder): Promise<ItemRow | null> {
  const cart = await forecast.whole()
  const [variant] = await graph<VariantRow | undefined>(
    forecast.container,
    {
      entity: "product_variant",
      fields: VARIANT_FIELDS,
      filters: { id: order.variant_id },
      context: { calculated_price: QueryContext({ ...cart, quantity: order.quantity }) },
    },
    { locale: cart.locale ?? undefined }
  )
  if (variant?.product.status !== ProductStatus.PUBLISHED) {
    return null
  }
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
  return { ...line, tax_lines: line.is_giftcard ? [] : await taxLinesOf(forecast, cart, line) }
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
    product_type_id: product.type?.id ?? null,
    product_collection: product.collection?.title ?? null,
    variant_id: variant.id,
    variant_title: variant.title,
    variant_sku: variant.sku,
    variant_barcode: variant.barcode,
  }
}

async function taxLinesOf(
  { container }: Forecast,
  { region, shipping_address: address, customer, currency_code, locale }: WholeCart,
  line: { id: string; quantity: number; unit_price: string; product: VariantRow["product"] }
): Promise<NonNullable<ItemRow["tax_lines"]>> {
  if (!region?.automatic_taxes || !address?.country_code) {
    return []
  }
  const { id, quantity, unit_price, product } = line
  const item = {
    id,
    quantity,
    unit_price,
    currency_code,
    product_id: product.id,
    product_type_id: product.type?.id,
  }
  const context = {
    address: { ...address, province_code: address.province },
    customer: customer && {
      ...customer,
      customer_groups: customer.groups?.map((it) => it.id) ?? [],
    },
    locale,
  } as TaxCalculationContext
  const lines = (await container
    .resolve(Modules.TAX)
    .getTaxLines([item], context)) as ItemTaxLineDTO[]
  if (locale) {
    await applyTranslationsToTaxLines(lines, locale, container)
  }
  return lines.map(({ rate, code, name, rate_id, provider_id }) => ({
    rate,
    code,
    description: name,
    tax_rate_id: rate_id,
    provider_id,
  }))
}
