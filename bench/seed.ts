import { signInAdmin } from "../demo/admin"
import type { Api } from "../demo/api"
import { createProducts, openShop, type Shop } from "../demo/shop"
import { type CartItem, Shopper } from "../demo/shopper"
import { withClient } from "../demo/sql-client"
import type { BenchStore } from "./stores"

const LINES = 15
const GRID = 24
const RULES = 200
const ORDERS = 200

export const PROMOTION = "TENTH"

export interface Seeded {
  shop: Shop
  /** Has 200 purchases, a tier, and points for every checkout. */
  shopper: Shopper
  items: CartItem[]
  /** A page of products. */
  grid: { id: string; variant_id: string }[]
  /** As many product rules as a program can have. The last one matches every product. */
  rules: object[]
}

/** A shop with tiers, a reward and offers, since a store that uses the plugin has those. */
export async function seed(store: BenchStore): Promise<Seeded> {
  const admin = await signInAdmin(store.server.url)
  const shop = await openShop(admin, { currency: "usd", country: "us", shippingPrice: 5 })
  const drafts = Array.from({ length: GRID }, (_, n) => ({
    title: `Product ${n}`,
    variants: [{ title: "One", sku: `SKU-${n}`, price: 10 + n }],
  }))
  const variants = await createProducts(shop, drafts)
  const items = [...variants.values()]
    .slice(0, LINES)
    .map((variant_id) => ({ variant_id, quantity: 1 }))
  const { products } = await admin.get<{ products: { id: string; variants: { id: string }[] }[] }>(
    "/admin/products?fields=id,variants.id"
  )
  const grid = products.map(({ id, variants: [variant] }) => ({ id, variant_id: variant.id }))
  const rules = await createRules(admin, grid)

  const method = { type: "percentage", value: 10, target_type: "order", currency_code: "usd" }
  await admin.post("/admin/promotions", {
    ...{ code: PROMOTION, type: "standard", status: "active" },
    application_method: { ...method, allocation: "across" },
  })
  for (const [name, min_purchase_value] of Object.entries({ Silver: 500, Gold: 1e9 })) {
    const tier_rules = [{ currency_code: "usd", min_purchase_value }]
    await admin.post("/admin/tiers", { name, tier_rules })
  }
  await admin.post("/admin/loyalty/rewards", { name: "Wrapping", benefit: { type: "manual" } })
  await admin.post("/admin/loyalty/offers", {
    name: "From 1,000",
    min_order_values: { usd: 1_000 },
    trigger: { type: "purchase" },
    award: { points: 50 },
  })
  const welcome = { name: "Welcome", trigger: { type: "signup" }, award: { points: 100 } }
  await admin.post("/admin/loyalty/offers", welcome)

  const shopper = await Shopper.enter(shop, { email: "regular@example.com" })
  for (let n = 0; n < ORDERS; n++) {
    await recordPurchase(admin, shopper.id, `seed-${n}`)
  }
  const gift = { points: 1_000_000, reason: "Benchmark" }
  await admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, gift)
  return { shop, shopper, items, grid, rules }
}

/** Each rule names a category of its own. The products are in a child of the last. */
async function createRules(admin: Api, products: { id: string }[]): Promise<object[]> {
  const path = "/admin/product-categories"
  const create = async (body: object): Promise<string> =>
    (await admin.post<{ product_category: { id: string } }>(`${path}?fields=id`, body))
      .product_category.id
  const ids: string[] = []
  while (ids.length < RULES) ids.push(await create({ name: `Category ${ids.length}` }))
  const child = await create({ name: "Child", parent_category_id: ids.at(-1) })
  await admin.post(`${path}/${child}/products?fields=id`, { add: products.map(({ id }) => id) })
  return ids.map((id, n) => ({
    name: `Rule ${n}`,
    match: { category_ids: [id] },
    earn_multiplier: 2,
  }))
}

export function recordPurchase(admin: Api, customerId: string, id: string): Promise<unknown> {
  const order = { currency_code: "usd", products: [{ sku: "SKU-0", amount: 4, value: 40 }] }
  return admin.post("/admin/loyalty/purchases", { external_id: id, customer_id: customerId, order })
}

/** Gives each line of a cart an adjustment as the plugin would, in a store that does not have it. */
export function discountLines(databaseUrl: string, cartId: string): Promise<unknown> {
  return withClient(databaseUrl, (db) =>
    db.query(
      `insert into cart_line_item_adjustment (id, item_id, description, provider_id, amount, raw_amount)
      select 'caliadj_' || substr(id, 6), id, 'Loyalty points', 'loyalty:' || cart_id, 0.33,
        '{"value": "0.33", "precision": 20}'
      from cart_line_item where cart_id = $1`,
      [cartId]
    )
  )
}
