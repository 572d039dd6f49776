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

/** Adds the sample product rules, lets guests earn, and turns notices on. */
export async function addSettings(admin: Api): Promise<void> {
  const { products } = await admin.get<HttpTypes.AdminProductListResponse>(
    "/admin/products?fields=id,title"
  )
  const product_rules = RULES.flatMap(({ product, ...rule }) => {
    const product_ids = products.filter(({ title }) => title === product).map(({ id }) => id)
    return product_ids.length > 0 ? [{ ...rule, match: { product_ids } }] : []
  })
  await admin.post("/admin/loyalty/program", { product_rules, guest_earning: true })
  // The only channel for which Medusa has a provider of its own, which writes to the log.
  await admin.post("/admin/loyalty/notification-settings", { enabled: true, channels: ["feed"] })
}
