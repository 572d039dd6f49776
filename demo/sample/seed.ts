import type { HttpTypes } from "@medusajs/framework/types"
import type { Api } from "../api"
import type { Notes } from "../notes"
import { step } from "../progress"
import { createProducts, openShop, type Shop } from "../shop"
import { Shopper } from "../shopper"
import { CUSTOMERS, PRODUCTS, SHOP, type SampleCustomer } from "./data"
import { addListings } from "./listings"
import { addSettings } from "./program"
import { addTiers } from "./tiers"
import { addVouchers } from "./vouchers"

/** Seeds a store that nobody has set up, or finishes a seeding that was interrupted. */
export async function seedOnce(admin: Api, notes: Notes, password: string): Promise<void> {
  const state = await notes.get("sample")
  if (state === "done") return
  if (state === undefined && (await isInUse(admin))) {
    return console.log("The store has data of its own, so it gets no sample data.")
  }
  await notes.set("sample", "begun")
  await step("Adding sample products, customers and orders", () => seed(admin, password))
  await addProgram(admin)
  await notes.set("history", new Date().toISOString())
  await notes.set("sample", "done")
}

/** Everything goes through the HTTP API, so the points are those that real checkouts gave. */
export async function seed(admin: Api, password: string): Promise<Shop> {
  const shop = await openShop(admin, SHOP)
  const variantIds = await stock(shop)
  await addTiers(shop)
  for (const customer of CUSTOMERS) await actOut(shop, customer, variantIds, password)
  return shop
}

/** The rewards, offers and settings that follow the sample orders. The history needs them. */
export async function addProgram(admin: Api): Promise<void> {
  await addListings(admin)
  await addSettings(admin)
  await addVouchers(admin)
}

async function isInUse(admin: Api): Promise<boolean> {
  const kinds = ["regions", "products", "customers"]
  const counts = await Promise.all(kinds.map((kind) => count(admin, `/admin/${kind}?limit=1`)))
  return counts.some((found) => found > 0)
}

async function count(api: Api, path: string): Promise<number> {
  return (await api.get<{ count: number }>(`${path}&fields=id`)).count
}

async function stock(shop: Shop): Promise<Map<string, string>> {
  const { variants } = await shop.admin.get<HttpTypes.AdminProductVariantListResponse>(
    "/admin/product-variants?fields=id,sku"
  )
  if (variants.length === 0) return createProducts(shop, PRODUCTS)
  return new Map(variants.map((variant) => [variant.sku ?? "", variant.id]))
}

async function actOut(
  shop: Shop,
  { person, gift, orders }: SampleCustomer,
  variantIds: Map<string, string>,
  password: string
): Promise<void> {
  const shopper = await Shopper.enter(shop, person, password)
  if (gift) {
    await shop.admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, {
      ...gift,
      idempotency_key: `sample-gift-${shopper.id}`,
    })
  }

  const placed = await count(shopper.api, "/store/orders?limit=1")
  for (const { items, points } of orders.slice(placed)) {
    const cartId = await shopper.fillCart(
      Object.entries(items).map(([sku, quantity]) => ({
        variant_id: variantIds.get(sku) ?? sku,
        quantity,
      }))
    )
    // After an interruption, an earlier order may not have earned yet.
    const amount = points && Math.min(points, await shopper.balance())
    if (amount) await shopper.redeem(cartId, [{ reward_id: "points", amount }])
    await shopper.waitForPurchase((await shopper.checkOut(cartId)).id)
  }
}
