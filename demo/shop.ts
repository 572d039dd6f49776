import type { HttpTypes } from "@medusajs/framework/types"
import { Api } from "./api"

const PRODUCTS_PER_REQUEST = 100

export interface ShopOptions {
  currency: string
  /** A two-letter code in lower case. */
  country: string
  shippingPrice: number
}

/** A store that can take orders in one region. */
export interface Shop extends ShopOptions {
  admin: Api
  /** The store routes, as a guest. */
  store: Api
  publishableKey: string
  regionId: string
  salesChannelId: string
  shippingProfileId: string
  shippingOptionId: string
}

export interface ProductDraft {
  title: string
  handle?: string
  description?: string
  variants: { title: string; sku: string; price: number }[]
}

/**
 * Gives a store a region, a warehouse, a shipping option and a loyalty rate of 1 point per 1.00,
 * each point worth 0.01. It finds what an earlier call made, so it may be repeated.
 */
export async function openShop(admin: Api, options: ShopOptions): Promise<Shop> {
  const { currency, country, shippingPrice } = options
  const { stores } = await admin.get<HttpTypes.AdminStoreListResponse>("/admin/stores")
  const salesChannelId = stores[0].default_sales_channel_id
  if (!salesChannelId) throw new Error("The store has no default sales channel.")
  await admin.post(`/admin/stores/${stores[0].id}`, {
    supported_currencies: [{ currency_code: currency, is_default: true }],
  })
  await admin.post("/admin/loyalty/program", {
    rates: [{ currency_code: currency, earn_rate: 1, point_value: 0.01 }],
  })

  const regionId = await findOrCreate(admin, "region", country.toUpperCase(), () => ({
    currency_code: currency,
    countries: [country],
    payment_providers: ["pp_system_default"],
  }))
  const shippingProfileId = await findOrCreate(admin, "shipping_profile", "Parcels", () => ({
    type: "default",
  }))
  const shippingOptionId = await findOrCreate(admin, "shipping_option", "Standard", async () => ({
    service_zone_id: await createServiceZone(admin, salesChannelId, country),
    shipping_profile_id: shippingProfileId,
    provider_id: "manual_manual",
    price_type: "flat",
    type: { label: "Standard", code: "standard" },
    prices: [{ currency_code: currency, amount: shippingPrice }],
  }))

  const publishableKey = await findPublishableKey(admin)
  if (!publishableKey) throw new Error("The store has no publishable key.")
  const store = new Api(admin.url, { "x-publishable-api-key": publishableKey })
  const ids = { regionId, salesChannelId, shippingProfileId, shippingOptionId }
  return { ...options, ...ids, admin, store, publishableKey }
}

/** Medusa makes one at its first start. */
export async function findPublishableKey(admin: Api): Promise<string | undefined> {
  const { api_keys } = await admin.get<HttpTypes.AdminApiKeyListResponse>(
    "/admin/api-keys?type=publishable&order=created_at"
  )
  return api_keys.find((key) => !key.revoked_at)?.token
}

/** Publishes products that are always in stock. Answers their variants' ids by SKU. */
export async function createProducts(
  shop: Shop,
  drafts: ProductDraft[],
  onProgress: (created: number) => void = () => undefined
): Promise<Map<string, string>> {
  const variantIds = new Map<string, string>()
  for (let start = 0; start < drafts.length; start += PRODUCTS_PER_REQUEST) {
    const create = drafts.slice(start, start + PRODUCTS_PER_REQUEST).map((d) => toProduct(shop, d))
    const { created } = await shop.admin.post<HttpTypes.AdminBatchProductResponse>(
      "/admin/products/batch?fields=id,variants.id,variants.sku",
      { create }
    )
    for (const variant of created.flatMap((product) => product.variants ?? [])) {
      variantIds.set(variant.sku ?? "", variant.id)
    }
    onProgress(start + create.length)
  }
  return variantIds
}

function toProduct(shop: Shop, { variants, ...details }: ProductDraft): object {
  return {
    ...details,
    status: "published",
    shipping_profile_id: shop.shippingProfileId,
    sales_channels: [{ id: shop.salesChannelId }],
    options: [{ title: "Kind", values: variants.map((variant) => variant.title) }],
    variants: variants.map(({ title, sku, price }) => ({
      title,
      sku,
      manage_inventory: false,
      options: { Kind: title },
      prices: [{ currency_code: shop.currency, amount: price }],
    })),
  }
}

async function createServiceZone(admin: Api, channelId: string, country: string): Promise<string> {
  const locationId = await findOrCreate(admin, "stock_location", "Warehouse", () => ({}))
  const location = `/admin/stock-locations/${locationId}`
  await admin.post(`${location}/sales-channels`, { add: [channelId] })
  await admin.post(`${location}/fulfillment-providers`, { add: ["manual_manual"] })

  const fields = "fields=*fulfillment_sets,*fulfillment_sets.service_zones"
  let answer = await admin.get<HttpTypes.AdminStockLocationResponse>(`${location}?${fields}`)
  if (!answer.stock_location.fulfillment_sets?.length) {
    const body = { name: "Delivery", type: "shipping" }
    answer = await admin.post(`${location}/fulfillment-sets?${fields}`, body)
  }
  const [set] = answer.stock_location.fulfillment_sets ?? []
  if (set.service_zones.length > 0) return set.service_zones[0].id

  const { fulfillment_set } = await admin.post<HttpTypes.AdminFulfillmentSetResponse>(
    `/admin/fulfillment-sets/${set.id}/service-zones`,
    { name: "Home", geo_zones: [{ type: "country", country_code: country }] }
  )
  return fulfillment_set.service_zones[0].id
}

/** Answers the id of the `kind` (as in "shipping_option") that has this name. */
async function findOrCreate(
  admin: Api,
  kind: string,
  name: string,
  describe: () => object | Promise<object>
): Promise<string> {
  const path = `/admin/${kind.replaceAll("_", "-")}s`
  const list = await admin.get<Record<string, { id: string; name: string }[]>>(
    `${path}?fields=id,name`
  )
  const found = list[`${kind}s`].find((item) => item.name === name)
  if (found) return found.id
  const body = { name, ...(await describe()) }
  return (await admin.post<Record<string, { id: string }>>(path, body))[kind].id
}
