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
  /** The rules that the shop has otherwise: the first of those, and the last two. */
  usualRules: object[]
}

/** A shop that uses every feature of the plugin that costs a request any time. */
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
  const usualRules = [rules[0], ...rules.slice(-2)]
  await setUpProgram(shop, usualRules)

  const method = { type: "percentage", value: 10, target_type: "order", currency_code: "usd" }
  await admin.post("/admin/promotions", {
    ...{ code: PROMOTION, type: "standard", status: "active" },
    application_method: { ...method, allocation: "across" },
  })
  for (const [name, min_purchase_value] of Object.entries({ Silver: 500, Gold: 1e9 })) {
    const tier_rules = [{ currency_code: "usd", min_purchase_value }]
    await admin.post("/admin/tiers", { name, tier_rules })
  }
  await admin.post("/admin/loyalty/rewards", {
    name: "Wrapping",
    benefit: { type: "manual" },
    limits: { per_customer: 1, period: "month" },
  })
  await admin.post("/admin/loyalty/offers", {
    name: "On every order",
    trigger: { type: "purchase" },
    award: { points: 5 },
  })
  await admin.post("/admin/loyalty/offers", {
    name: "Once a month",
    trigger: { type: "purchase" },
    award: { points: 20 },
    limits: { per_customer: 1, period: "month" },
  })
  await admin.post("/admin/loyalty/offers", {
    name: "From 1,000",
    min_order_values: { usd: 1_000 },
    trigger: { type: "purchase" },
    award: { points: 50 },
    holdout_share: 0.1,
  })
  const welcome = { name: "Welcome", trigger: { type: "signup" }, award: { points: 100 } }
  await admin.post("/admin/loyalty/offers", welcome)

  const shopper = await Shopper.enter(shop, { email: "regular@example.com" })
  for (let n = 0; n < ORDERS; n++) {
    await recordPurchase(shop, shopper.id, `seed-${n}`)
  }
  const gift = { points: 1_000_000, reason: "Benchmark" }
  await admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, gift)
  return { shop, shopper, items, grid, rules, usualRules }
}

async function setUpProgram({ admin, salesChannelId }: Shop, rules: object[]): Promise<void> {
  const { customer_group } = await admin.post<{ customer_group: { id: string } }>(
    "/admin/customer-groups",
    { name: "Wholesale" }
  )
  await admin.post("/admin/loyalty/program", {
    product_rules: rules,
    excluded_customer_group_ids: [customer_group.id],
    sales_channel_ids: [salesChannelId],
    guest_earning: true,
  })
  await admin.post("/admin/loyalty/notification-settings", { enabled: true })
}

/** The first rule is for sale items, and each other names a category. The products are in a child of the last. */
async function createRules(admin: Api, products: { id: string }[]): Promise<object[]> {
  const path = "/admin/product-categories"
  const create = async (body: object): Promise<string> =>
    (await admin.post<{ product_category: { id: string } }>(`${path}?fields=id`, body))
      .product_category.id
  const ids: string[] = []
  while (ids.length < RULES - 1) ids.push(await create({ name: `Category ${ids.length}` }))
  const child = await create({ name: "Child", parent_category_id: ids.at(-1) })
  await admin.post(`${path}/${child}/products?fields=id`, { add: products.map(({ id }) => id) })
  return [
    { name: "No points on sale items", match: { on_sale: true }, earn_multiplier: 0 },
    ...ids.map((id, n) => ({
      name: `Rule ${n}`,
      match: { category_ids: [id] },
      earn_multiplier: 2,
    })),
  ]
}

export function recordPurchase(shop: Shop, customerId: string, id: string): Promise<unknown> {
  const order = { currency_code: "usd", products: [{ sku: "SKU-0", amount: 4, value: 40 }] }
  return shop.admin.post("/admin/loyalty/purchases", {
    external_id: id,
    customer_id: customerId,
    sales_channel_id: shop.salesChannelId,
    order,
  })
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
