// The carts that a shopper would have with one unit of a variant. Nothing here is written.
import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules, ProductStatus, PromotionStatus } from "@medusajs/framework/utils"
import { invalid, notFound } from "../../utils/errors"
import { promotionsReadOnce } from "../internals/promotion-batch"
import { graph } from "../services"
import type { WholeCart } from "./forecast"
import { lineFor, readPricedVariants, type VariantRow } from "./new-line"
import { promotionActions, withPromotions } from "./promotion-context"
import { withTaxLines } from "./tax-lines"

export interface Visit {
  region_id: string
  country_code?: string
  sales_channel_id: string | null
  /** Null for someone who is not a customer yet. */
  customer_id: string | null
}

interface RegionRow {
  id: string
  currency_code: string
  automatic_taxes: boolean
  countries: { iso_2: string }[]
}

/** What a price, a tax rate or a promotion's rule can look at. */
const VARIANT_FIELDS = [
  ...["id", "sku", "calculated_price.*", "product.id", "product.title", "product.status"],
  ...["product.discountable", "product.is_giftcard", "product.type_id", "product.collection_id"],
  "product.sales_channels.id",
]

const PROMOTION_FIELDS = ["product.categories.id", "product.tags.id"]

/** The empty cart that a visit would start with. */
export async function emptyCart(container: MedusaContainer, visit: Visit): Promise<WholeCart> {
  const { region_id, sales_channel_id, customer_id } = visit
  const [[region], [customer]] = await Promise.all([
    graph<RegionRow | undefined>(container, {
      entity: "region",
      fields: ["id", "currency_code", "automatic_taxes", "countries.iso_2"],
      filters: { id: region_id },
    }),
    customer_id
      ? graph<WholeCart["customer"]>(container, {
          entity: "customer",
          fields: ["*", "groups.id"],
          filters: { id: customer_id },
        })
      : [],
  ])
  if (!region) {
    throw notFound("Region", region_id)
  }
  const { countries, ...ofCart } = region
  const codes = countries.map((country) => country.iso_2).sort()
  const country_code = visit.country_code?.toLowerCase() ?? codes.at(0)
  if (country_code && !codes.includes(country_code)) {
    throw invalid(`country_code: Region ${region_id} does not have ${visit.country_code}`)
  }
  return {
    id: "",
    currency_code: region.currency_code.toLowerCase(),
    region_id,
    region: ofCart,
    sales_channel_id,
    customer_id,
    customer,
    shipping_address: { country_code },
    items: [],
    shipping_methods: [],
    promotions: [],
  }
}

export interface UnitOptions {
  variant_ids: string[]
  /** The promotion of the shopper's tier. */
  promo_id: string | null
  /** Without this or a promotion no tax is worked out, which may be a call to a paid service. */
  needs_tax: boolean
  /** For staff, who also see drafts and the products of other sales channels. */
  show_hidden?: boolean
}

/**
 * A cart for each variant that has a price and can be seen, with its taxes, the automatic
 * promotions and the tier's. The number of queries is the same for any number of variants.
 */
export async function unitCarts(
  container: MedusaContainer,
  empty: WholeCart,
  { variant_ids, promo_id, needs_tax, show_hidden }: UnitOptions
): Promise<WholeCart[]> {
  const codes = await standingCodes(container, promo_id)
  const variants = await readPricedVariants(container, empty, {
    ids: variant_ids,
    quantity: 1,
    fields: [...VARIANT_FIELDS, ...(codes.length > 0 ? PROMOTION_FIELDS : [])],
  })
  const isSeen = ({ product }: VariantRow): boolean =>
    product.status === ProductStatus.PUBLISHED &&
    !!product.sales_channels?.some((channel) => channel?.id === empty.sales_channel_id)
  const untaxed = variants
    .filter((variant) => variant.product && (show_hidden || isSeen(variant)))
    .sort((a, b) => variant_ids.indexOf(a.id) - variant_ids.indexOf(b.id))
    .flatMap((it) => lineFor(it, empty, { variant_id: it.id, quantity: 1 }) ?? [])
  const lines =
    needs_tax || codes.length > 0 ? await withTaxLines(container, empty, untaxed) : untaxed
  const carts = lines.map((line) => ({ ...empty, items: [line] }))
  if (codes.length === 0) {
    return carts
  }
  // A campaign's budget for each customer needs these two, and nobody has used a stranger's.
  const storeContext = {
    customer_id: empty.customer_id ?? "stranger",
    email: empty.customer?.email ?? "stranger",
  }
  const setting = { codes, entries: [], storeContext, promotions: promotionsReadOnce(container) }
  return Promise.all(
    carts.map(async (cart) =>
      withPromotions(cart, await promotionActions(container, cart, setting))
    )
  )
}

/** The codes of the promotions that a cart gets without the shopper entering one. */
async function standingCodes(
  container: MedusaContainer,
  promoId: string | null
): Promise<string[]> {
  const filters: object = {
    status: PromotionStatus.ACTIVE,
    $or: [{ is_automatic: true }, { id: promoId ?? "" }],
  }
  const promotions = await container
    .resolve(Modules.PROMOTION)
    .listPromotions(filters, { select: ["id", "code"] })
  return promotions.flatMap(({ code }) => code ?? [])
}
