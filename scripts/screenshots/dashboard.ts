import { chromium } from "playwright-core"
import { ADMIN_EMAIL, DEFAULT_PASSWORD } from "../../demo/admin"
import type { Shop } from "../../demo/shop"
import { Shopper } from "../../demo/shopper"
import { chromiumPath } from "../../integration-tests/browser/support/chromium"

const DAY_MS = 24 * 60 * 60 * 1_000
const DAYS = 30
const CUSTOMERS = 6

/** The sample orders are all of today. Purchases at a till give the chart a month to show. */
async function addTillPurchases(shop: Shop): Promise<void> {
  const { admin, currency } = shop
  await admin.post("/admin/loyalty/program", { expiry: { mode: "age", days: 45 } })
  const ids: string[] = []
  for (let at = 1; at <= CUSTOMERS; at++) {
    const person = { email: `till-${at}@example.com`, first_name: "Till", last_name: "Customer" }
    ids.push((await Shopper.enter(shop, person, DEFAULT_PASSWORD)).id)
  }
  for (let day = DAYS - 1; day > 0; day--) {
    const customer_id = ids[day % CUSTOMERS]
    const value = 500 + ((day * 373) % 900)
    const pays = day < DAYS - CUSTOMERS && day % 2 === 0
    const redeem = pays ? [{ reward_id: "points", amount: 300 + ((day * 70) % 200) }] : []
    const products = [{ sku: "TILL", amount: 1, value }]
    const { order } = await admin.request<{ order: object }>(
      "PUT",
      "/admin/loyalty/redeem/preview",
      {
        customer_id,
        order: { currency_code: currency, products, value, redeem },
      }
    )
    const occurred_at = new Date(Date.now() - day * DAY_MS)
    await admin.post("/admin/loyalty/purchases", {
      external_id: `till-${day}`,
      customer_id,
      occurred_at,
      order,
    })
  }
  await admin.post("/admin/loyalty/sweep")
}

export async function takeDashboard(shop: Shop, file: string): Promise<void> {
  await addTillPurchases(shop)
  const browser = await chromium.launch({ executablePath: chromiumPath() })
  try {
    const viewport = { width: 1440, height: 780 }
    const page = await browser.newPage({ baseURL: shop.admin.url, locale: "en-US", viewport })
    await page.goto("/app/login")
    await page.locator("input[name=email]").fill(ADMIN_EMAIL)
    await page.locator("input[name=password]").fill(DEFAULT_PASSWORD)
    await page.locator("button[type=submit]").click()
    await page.getByRole("link", { name: "Loyalty" }).click()
    await page.getByRole("button", { name: "Check now" }).click()
    for (const text of ["The books balance.", "Last ran", "Platinum", "Taken back"]) {
      await page.getByText(text).waitFor()
    }
    await page.screenshot({ path: file, animations: "disabled" })
  } finally {
    await browser.close()
  }
}
