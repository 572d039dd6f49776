import type { Shop } from "../../demo/shop"
import { Shopper } from "../../demo/shopper"

const DAY_MS = 24 * 60 * 60 * 1_000
const DAYS = 30
const CUSTOMERS = 40
const PURCHASES_PER_DAY = 6
const GOLDEN_RATIO = 0.618_033_988_7

/** The sample orders are all of today. Purchases at a till give the chart a month to show. */
export async function addTillPurchases(shop: Shop): Promise<void> {
  await shop.admin.post("/admin/loyalty/program", { expiry: { mode: "age", days: 35 } })
  const shoppers = new Map<number, Shopper>()
  for (let at = 0; at < (DAYS - 1) * PURCHASES_PER_DAY; at++) {
    // The same every time: a few customers come often, and most come once or twice.
    const who = Math.floor(CUSTOMERS * ((at * GOLDEN_RATIO) % 1) ** 4)
    const known = shoppers.get(who)
    const shopper = known ?? (await Shopper.enter(shop, { email: `till-${who}@example.com` }))
    shoppers.set(who, shopper)

    const value = 20 + ((at * at * 37) % (who < 4 ? 240 : 130))
    const amount = known && at % 5 === 0 ? Math.min(await shopper.balance(), 500) : 0
    const { order } = await shop.admin.request<{ order: object }>(
      "PUT",
      "/admin/loyalty/redeem/preview",
      {
        customer_id: shopper.id,
        order: {
          currency_code: shop.currency,
          products: [{ sku: "TILL", amount: 1, value }],
          value,
          redeem: amount ? [{ reward_id: "points", amount }] : [],
        },
      }
    )
    const daysAgo = DAYS - 1 - Math.floor(at / PURCHASES_PER_DAY)
    await shop.admin.post("/admin/loyalty/purchases", {
      external_id: `till-${at}`,
      customer_id: shopper.id,
      occurred_at: new Date(Date.now() - daysAgo * DAY_MS),
      order,
    })
  }
  await shop.admin.post("/admin/loyalty/sweep")
}
