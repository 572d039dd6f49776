import type { Api } from "./api"

export const PAYMENT_PROVIDER = "pp_test_card"

/** Each market has a country of its own, since Medusa sets taxes by country. */
const COUNTRIES = (
  "us ca mx br ar cl gb ie fr de nl be lu at ch it es pt dk se no fi is pl cz sk hu ro bg gr " +
  "hr si ee lv lt jp kr sg au nz in kw bh om jo za ng ke eg ma"
).split(" ")

export interface Market {
  /** By default `usd`. */
  currency?: string
  /** In percent, on goods and shipping. */
  tax?: number
  taxIncluded?: boolean
}

export interface Item {
  price: number
  quantity?: number
  /** Tells apart two products that are otherwise alike. */
  name?: string
  discountable?: boolean
  giftCard?: boolean
}

/** A price, or one that drops to `reduced` once the item total reaches `from`. */
export type ShippingPrice = number | { price: number; from: number; reduced: number }

export interface PromotionSpec {
  percent?: number
  amount?: number
  on?: "order" | "items" | "shipping_methods"
  currency?: string
  taxIncluded?: boolean
}

let serial = 0

export function unique(prefix: string) {
  return `${prefix}-${++serial}`
}

/** Makes what a test asks for through the admin API, once for each spec file. */
export class Catalog {
  publishableKey: string
  salesChannelId: string
  locationId: string
  private zoneId: string
  private profileId: string
  private countries = [...COUNTRIES]
  private made = new Map()

  constructor(private readonly admin: Api) {}

  async open() {
    const { get, post } = this.admin
    this.salesChannelId = (await get("/admin/sales-channels")).sales_channels[0].id
    const channel = { add: [this.salesChannelId] }

    const { api_key } = await post("/admin/api-keys", { title: "Tests", type: "publishable" })
    await post(`/admin/api-keys/${api_key.id}/sales-channels`, channel)
    this.publishableKey = api_key.token

    this.locationId = (await post("/admin/stock-locations", { name: "Depot" })).stock_location.id
    const location = `/admin/stock-locations/${this.locationId}`
    await post(`${location}/sales-channels`, channel)
    await post(`${location}/fulfillment-providers`, { add: ["manual_manual"] })
    const { stock_location } = await post(`${location}/fulfillment-sets?fields=*fulfillment_sets`, {
      name: "Post",
      type: "shipping",
    })
    const { fulfillment_set } = await post(
      `/admin/fulfillment-sets/${stock_location.fulfillment_sets[0].id}/service-zones`,
      { name: "All", geo_zones: COUNTRIES.map((it) => ({ type: "country", country_code: it })) }
    )
    this.zoneId = fulfillment_set.service_zones[0].id
    const profile = { name: "Parcels", type: "default" }
    this.profileId = (await post("/admin/shipping-profiles", profile)).shipping_profile.id
    return this
  }

  /** What `reopen` needs to go on in a saved copy of this database. */
  save() {
    const { publishableKey, salesChannelId, locationId, zoneId, profileId, countries } = this
    return { publishableKey, salesChannelId, locationId, zoneId, profileId, countries, serial }
  }

  reopen({ serial: savedSerial, ...fields }) {
    serial = Math.max(serial, savedSerial)
    return Object.assign(this, fields)
  }

  region({ currency = "usd", tax = 0, taxIncluded = false }: Market = {}) {
    return this.once(["region", currency, tax, taxIncluded], async () => {
      const country = this.countries.shift()
      const { region } = await this.admin.post("/admin/regions", {
        name: unique("Region"),
        currency_code: currency,
        countries: [country],
        is_tax_inclusive: taxIncluded,
        payment_providers: [PAYMENT_PROVIDER],
      })
      if (tax > 0) {
        await this.admin.post("/admin/tax-regions", {
          country_code: country,
          provider_id: "tp_system",
          default_tax_rate: { name: "VAT", code: "VAT", rate: tax },
        })
      }
      return { id: region.id as string, currency, country }
    })
  }

  /** A product of one variant. It has the same price in dollars and euros in any other market. */
  async variant({ price, name, discountable = true, giftCard = false }: Item, market?: Market) {
    const region = await this.region(market)
    return this.once(["variant", region.id, price, name, discountable, giftCard], async () => {
      const sku = unique("sku")
      const prices = [
        { currency_code: region.currency, amount: price, rules: { region_id: region.id } },
        ...["usd", "eur"].map((currency_code) => ({ currency_code, amount: price })),
      ]
      const { product } = await this.admin.post("/admin/products?fields=id,variants.id", {
        title: name ?? sku,
        handle: sku,
        status: "published",
        discountable,
        is_giftcard: giftCard,
        sales_channels: [{ id: this.salesChannelId }],
        options: [{ title: "Size", values: ["One"] }],
        variants: [{ title: sku, sku, manage_inventory: false, options: { Size: "One" }, prices }],
      })
      return { id: product.variants[0].id as string, product_id: product.id as string, sku }
    })
  }

  /** Items as Medusa's routes take them. Each is a line of its own, even if two are alike. */
  async lines(items: Item[], market?: Market) {
    const lines: { variant_id: string; quantity: number }[] = []
    for (const [index, item] of items.entries()) {
      const isRepeat = items.slice(0, index).some(({ price }) => price === item.price)
      const name = item.name ?? (isRepeat ? `Line ${index}` : undefined)
      const { id } = await this.variant({ ...item, name }, market)
      lines.push({ variant_id: id, quantity: item.quantity ?? 1 })
    }
    return lines
  }

  async shippingOption(price: ShippingPrice, market?: Market): Promise<string> {
    const { id: region_id } = await this.region(market)
    return this.once(["shipping", region_id, price], async () => {
      const prices =
        typeof price === "number"
          ? [{ region_id, amount: price }]
          : [
              { region_id, amount: price.price },
              {
                region_id,
                amount: price.reduced,
                rules: [{ attribute: "item_total", operator: "gte", value: price.from }],
              },
            ]
      const { shipping_option } = await this.admin.post("/admin/shipping-options?fields=id", {
        name: unique("Post"),
        service_zone_id: this.zoneId,
        shipping_profile_id: this.profileId,
        provider_id: "manual_manual",
        price_type: "flat",
        type: { label: "Post", code: "post" },
        prices,
      })
      return shipping_option.id
    })
  }

  /** A new Medusa promotion, which a cart takes by its `code`. */
  async promotion({ percent, amount, on = "order", currency = "usd", taxIncluded }: PromotionSpec) {
    const { promotion } = await this.admin.post("/admin/promotions", {
      code: unique("CODE"),
      type: "standard",
      status: "active",
      is_tax_inclusive: taxIncluded,
      application_method: {
        type: percent === undefined ? "fixed" : "percentage",
        value: percent ?? amount,
        currency_code: currency,
        target_type: on,
        allocation: "across",
      },
    })
    return promotion as { id: string; code: string }
  }

  private once<T>(key: unknown[], make: () => Promise<T>): Promise<T> {
    const text = JSON.stringify(key)
    if (!this.made.has(text)) this.made.set(text, make())
    return this.made.get(text)
  }
}
