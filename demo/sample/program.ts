import type { HttpTypes } from "@medusajs/framework/types"
import type { Api } from "../api"

const RULES = [
  { product: "House blend", name: "Double points on coffee", earn_multiplier: 2 },
  {
    product: "Espresso machine",
    name: "Half points on machines",
    earn_multiplier: 0.5,
    redeemable: false,
  },
]

/** Adds the sample product rules, lets guests earn and points expire, and turns emails on. */
export async function addSettings(admin: Api): Promise<void> {
  const { products } = await admin.get<HttpTypes.AdminProductListResponse>(
    "/admin/products?fields=id,title"
  )
  const product_rules = RULES.flatMap(({ product, ...rule }) => {
    const product_ids = products.filter(({ title }) => title === product).map(({ id }) => id)
    return product_ids.length > 0 ? [{ ...rule, match: { product_ids } }] : []
  })
  await admin.post("/admin/loyalty/program", {
    product_rules,
    guest_earning: true,
    expiry: { mode: "age", days: 180 },
  })
  const { stores } = await admin.get<HttpTypes.AdminStoreListResponse>("/admin/stores")
  await admin.post(`/admin/stores/${stores[0].id}`, { name: "Sample Roasters" })
  await admin.post("/admin/loyalty/notification-settings", {
    enabled: true,
    store_url: `${admin.url}/static/shop/`,
  })
}
