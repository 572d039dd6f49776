import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import {
  ContainerRegistrationKeys,
  getTotalVariantAvailability,
  getVariantAvailability,
  ProductStatus,
  QueryContext,
} from "@medusajs/framework/utils"
import { ONE } from "../../core/decimal"
import type { Obstacle } from "../../core/pricing/sellable"
import type { WalletVariant } from "../../core/pricing/wallet"
import type { Benefit } from "../../wire/rewards"
import { exact } from "../amounts"
import { graph } from "../services"

export interface VariantContext {
  sales_channel_id: string | null
  /** Set for a cart, which holds only what the store sells there. A till may give any product. */
  price_context?: { currency_code: string; region_id?: string | null }
}

interface VariantRow {
  id: string
  sku: string | null
  manage_inventory: boolean
  allow_backorder: boolean
  product: {
    id: string
    discountable: boolean
    is_giftcard: boolean
    status?: string
  } | null
  price_set?: { prices?: { id: string }[] } | null
  calculated_price?: { calculated_amount: BigNumberInput | null } | null
}

const FIELDS = [
  ...["id", "sku", "manage_inventory", "allow_backorder"],
  ...["product.id", "product.discountable", "product.is_giftcard"],
]

const CART_FIELDS = ["product.status", "price_set.prices.id", "calculated_price.*"]

/** The variants that some benefits give, with their prices and their stock. */
export async function readVariants(
  container: MedusaContainer,
  benefits: readonly Benefit[],
  { sales_channel_id, price_context }: VariantContext
): Promise<ReadonlyMap<string, WalletVariant>> {
  const ids = benefits.flatMap((benefit) => (benefit.type === "product" ? benefit.variant_id : []))
  if (ids.length === 0) {
    return new Map()
  }
  const rows = await graph<VariantRow>(container, {
    entity: "product_variant",
    fields: [...FIELDS, ...(price_context ? CART_FIELDS : [])],
    filters: { id: ids },
    context: price_context && { calculated_price: QueryContext(price_context) },
  })
  const counted = rows.filter((it) => it.manage_inventory && !it.allow_backorder)
  const stocks = await readStocks(container, counted, sales_channel_id)
  // Medusa completes no cart with a variant whose stock is managed and that has no inventory item.
  const unknownStock = price_context ? 0 : Infinity

  return new Map(
    rows.map((row): [string, WalletVariant] => [
      row.id,
      {
        unit: unitOf(row),
        stock: counted.includes(row) ? (stocks[row.id]?.availability ?? unknownStock) : Infinity,
        obstacle: price_context && obstacleOf(row),
        has_price: hasPrice(row),
      },
    ])
  )
}

async function readStocks(
  container: MedusaContainer,
  variants: readonly VariantRow[],
  sales_channel_id: string | null
): Promise<Record<string, { availability: number | null } | undefined>> {
  const variant_ids = variants.map(({ id }) => id)
  if (variant_ids.length === 0) {
    return {}
  }
  const query = container.resolve(ContainerRegistrationKeys.QUERY)
  return sales_channel_id
    ? getVariantAvailability(query, { variant_ids, sales_channel_id })
    : getTotalVariantAvailability(query, { variant_ids })
}

function unitOf({ id, sku, product, calculated_price }: VariantRow): WalletVariant["unit"] {
  return {
    value: exact(calculated_price?.calculated_amount ?? 0),
    tax_rate: 0n,
    tax_inclusive: true,
    quantity: ONE,
    discountable: product?.discountable ?? true,
    gift_card: product?.is_giftcard ?? false,
    product_id: product?.id ?? null,
    variant_id: id,
    sku,
  }
}

function hasPrice({ calculated_price }: VariantRow): boolean {
  return (calculated_price?.calculated_amount ?? null) !== null
}

function obstacleOf(variant: VariantRow): Obstacle | null {
  if (variant.product?.status !== ProductStatus.PUBLISHED) {
    return "unpublished"
  }
  // A variant with no price anywhere is only ever given, and fits every region.
  return variant.price_set?.prices?.length && !hasPrice(variant) ? "no_price" : null
}
