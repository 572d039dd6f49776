import type { Page } from "playwright-core"
import { ADMIN_EMAIL, DEFAULT_PASSWORD } from "../../demo/admin"
import { writeHistory } from "../../demo/history"
import type { Project } from "../../demo/medusa"
import { addProgram } from "../../demo/sample/seed"
import type { Shop } from "../../demo/shop"

/** The overview, after the demo's year of history and an audit. */
export async function showDashboard(page: Page, { admin }: Shop, project: Project): Promise<void> {
  await addProgram(admin)
  await writeHistory(project)
  await admin.post("/admin/loyalty/sweep")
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
