import { type Item, type Market, shop, unique } from "."

/** Sets the program's product rules. Each is `[match, fields]`. */
export function setRules(...rules: [object, object?][]) {
  const product_rules = rules.map(([match, fields], n) => ({
    name: `Rule ${n + 1}`,
    match,
    ...fields,
  }))
  return shop.setProgram({ product_rules })
}

export async function createCategory(parent_category_id?: string): Promise<string> {
  const fields = { name: unique("Category"), parent_category_id }
  return (await shop.container.resolve("product").createProductCategories(fields)).id
}

/** A new product, which a cart takes as an item. `fields` are the product's, such as `category_ids`. */
export async function createProduct(price: number, fields: object = {}, market?: Market) {
  const item: Item = { price, name: unique("Product") }
  const variant = await shop.catalog.variant(item, market)
  if (Object.keys(fields).length > 0) {
    await shop.container.resolve("product").updateProducts(variant.product_id, fields)
  }
  return { ...item, ...variant }
}

/** Gives a variant a sale price, for all customers or under some rules. */
export async function putOnSale({ id }, amount: number, rules = {}, currency_code = "usd") {
  const { price_list } = await shop.admin.post("/admin/price-lists", {
    title: unique("Sale"),
    description: "Sale",
    type: "sale",
    status: "active",
    rules,
    prices: [{ variant_id: id, currency_code, amount }],
  })
  return price_list
}

/** The quotes of some variants, as this client is told them. */
export async function quoteOf(api, variants: { id: string }[], market?: Market) {
  const ids = variants.map(({ id }) => `variant_id=${id}`).join("&")
  const region = await shop.catalog.region(market)
  return (await api.get(`/store/loyalty/quote?region_id=${region.id}&${ids}`)).quote.variants
}

export async function cartQuoteOf(api, cart) {
  return (await api.get(`${cart.path}/loyalty-quote`)).quote
}
