import { globSync } from "node:fs"
import path from "node:path"
import { ROOT } from "../../../demo/root"
import { Dashboard } from "../../browser/support/dashboard"
import type { SeparateStore } from "./separate-store"

// As in "loyalty/tiers/[id]/edit". A page that is added later is loaded too.
const PAGES = globSync("**/page.tsx", { cwd: path.join(ROOT, "src/admin/routes") })
  .map((file) => path.dirname(file).replaceAll("@", ""))
  .sort()

/** The store must have an order, a tier, a reward, an offer and a promotion. */
export function itLoadsEveryDashboardPage(store: SeparateStore) {
  const dashboard = new Dashboard()

  beforeAll(async () => {
    const { admin } = store.shop
    const shopper = await store.shopper()
    await fetch(`${admin.url}/admin/loyalty/imports`, {
      method: "POST",
      headers: { ...admin.headers, "content-type": "text/csv" },
      body: `customer_id,points\n${shopper.id},10\n`,
    })
    await dashboard.start(admin.url, "en-US")
  })
  afterAll(() => dashboard.stop())

  async function firstIdOf(list: string) {
    if (list === "loyalty/members") {
      return (await store.shop.admin.get("/admin/loyalty/accounts")).accounts[0].customer_id
    }
    const routes = { tiers: "tiers", import: "loyalty/imports" }
    const route = routes[list.replace("loyalty/", "")] ?? list
    return (await store.shop.admin.get(`/admin/${route}`))[path.basename(route)][0].id
  }

  async function load(page: string) {
    const [list] = page.split("/[id]")
    const route = list === page ? page : page.replace("[id]", await firstIdOf(list))
    await dashboard.open(`/${route}`)
    await dashboard.page.locator("main :is(h1, h2)").first().waitFor()
    await dashboard.page.waitForLoadState("networkidle")
    await dashboard.screenshot(`workspace-${page}`.replace(/\W+/g, "-"))
    expect(dashboard.errors.splice(0)).toEqual([])
    // Medusa answers an unknown route or a crashed page with a card that has no sidebar.
    expect(await dashboard.page.locator('a[href="/app/loyalty"]').count()).toBeGreaterThan(0)
    return dashboard.page.locator("body").innerText()
  }

  it.each(PAGES)("loads /%s with no console error", async (page) => {
    expect(await load(page)).not.toMatch(/An error occurred|404 -/)
  })

  it("loads Orders with no console error", async () => {
    expect(await load("orders")).toContain("@example.com")
  })

  it.each(["orders", "customers"])("shows the plugin's part on a page of %s", async (list) => {
    await load(`${list}/[id]`)
    await dashboard.section("Loyalty points").first().waitFor()
  })

  it("puts the cursor in a field that it refuses", async () => {
    await load("loyalty/tiers/[id]/edit")
    await dashboard.dialog.locator("input[name=color]").fill("no colour")
    await dashboard.press("Save", dashboard.dialog)
    await dashboard.dialog.locator("input[name=color][aria-invalid=true]:focus").waitFor()
  })

  // The fields come from the dashboard's package, and the form's state from the plugin's.
  it("saves a form", async () => {
    await load("loyalty/tiers/[id]/edit")
    await dashboard.dialog.getByLabel("Description").first().fill("Saved in a workspace")
    await dashboard.save()
    await dashboard.sees(dashboard.main, "Saved in a workspace")
    expect(dashboard.errors).toEqual([])
  })
}
