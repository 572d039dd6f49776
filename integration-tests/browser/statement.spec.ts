import { readFileSync } from "node:fs"
import { shop, useDashboard } from "./support"

const dashboard = useDashboard()

it("shows the running month as open, and downloads the statement and the journal", async () => {
  const { months } = (await shop.admin.get("/admin/loyalty/statement")).statement
  const { month, closing } = months.at(-1)

  await dashboard.go("/statement")

  await dashboard.sees(dashboard.row("Open"), closing.toLocaleString("en-US"))
  await dashboard.screenshot("statement")
  for (const [button, text] of [
    ["Download statement", `${month},open,`],
    ["Download journal", `${month},open,earned,loyalty_liability,0,`],
  ]) {
    const [download] = await Promise.all([
      dashboard.page.waitForEvent("download"),
      dashboard.press(button),
    ])
    expect(readFileSync(await download.path(), "utf8")).toContain(text)
  }
})

it("tries a tier before it is saved, and links to the customers who would reach it", async () => {
  await dashboard.go("/tiers")
  await dashboard.go("/tiers/create")
  await dashboard.dialog.getByLabel("Name").first().fill("Bronze")
  await dashboard.dialog.locator("input[name='thresholds.usd']").fill("1.23")

  await dashboard.press("Try on past orders", dashboard.dialog)

  const gaining = dashboard.dialog.getByRole("group", { name: "would move up" })
  await dashboard.sees(gaining, "No tier → Bronze")
  const link = gaining.getByRole("link", { name: "occasional@example.com" })
  expect(await link.getAttribute("href")).toMatch(/^\/app\/customers\/cus_/)
  await link.scrollIntoViewIfNeeded()
  await dashboard.screenshot("tier-what-if")
})
