import type { Page } from "playwright-core"
import { ADMIN_EMAIL, DEFAULT_PASSWORD } from "../../demo/admin"
import type { Shop } from "../../demo/shop"
import { addTillPurchases } from "./till"

/** The overview, after a month of business and an audit. */
export async function showDashboard(page: Page, shop: Shop): Promise<void> {
  await addTillPurchases(shop)
  await page.goto("/app/login")
  await page.locator("input[name=email]").fill(ADMIN_EMAIL)
  await page.locator("input[name=password]").fill(DEFAULT_PASSWORD)
  await page.locator("button[type=submit]").click()
  await page.getByRole("link", { name: "Loyalty" }).click()
  await page.getByRole("button", { name: "Check now" }).click()
  for (const text of ["The books balance.", "Last ran", "Platinum", "Taken back"]) {
    await page.getByText(text).waitFor()
  }
}
