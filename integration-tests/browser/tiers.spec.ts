import { Shopper } from "../../demo/shopper"
import { shop, useDashboard } from "./support"

const dashboard = useDashboard()
const { admin } = shop

async function tierNamed(name) {
  return (await admin.get(`/admin/tiers?q=${encodeURIComponent(name)}`)).tiers[0]
}

afterAll(async () => {
  await admin.post("/admin/tier-settings", { window: "lifetime", grace_days: 0 })
  const left = await tierNamed("Bronze")
  if (left) await admin.request("DELETE", `/admin/tiers/${left.id}`)
})

it("shows the ladder, lowest first, with each tier's members", async () => {
  const { page } = dashboard
  await page.getByRole("link", { name: "Loyalty" }).click()
  await page.getByRole("link", { name: "Tiers" }).first().click()
  await dashboard.sees(dashboard.row("Gold"), "$1,000.00", "1.5×", "GOLD-MEMBERS")

  const cells = (column) => page.locator(`tbody td:nth-child(${column})`).allInnerTexts()
  expect(await cells(1)).toEqual(["Silver", "Gold", "Platinum"])
  expect(await cells(5)).toEqual(["1", "1", "0"])
})

it("creates, edits and deletes a tier, and finds a customer in it", async () => {
  const { page } = dashboard
  await dashboard.open("/loyalty/tiers")
  await page.getByRole("link", { name: "Create" }).click()
  const form = dashboard.dialog
  await form.getByRole("button", { name: "Save" }).click()
  await dashboard.sees(form, "Fill this in.")

  await form.getByLabel("Name").fill("Bronze")
  await form.getByLabel("Threshold in USD").fill("250")
  await dashboard.pick("Or one of your promotions", "PLATINUM")
  await form.getByRole("button", { name: "Save" }).click()
  await dashboard.sees(form.getByRole("alert"), "Silver already starts at 250 USD")
  dashboard.expectRefused(400)
  await dashboard.screenshot("tier-form")

  await form.getByLabel("Threshold in USD").fill("200")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Members"), "No members yet")

  await dashboard.choose(dashboard.section("Bronze"), "Edit")
  await form.getByLabel("Name").fill("Bronze <b>&</b>")
  await form.getByLabel("Threshold in USD").fill("20.5")
  await form.getByLabel("Earning multiplier").fill("1.1")
  await form.getByRole("textbox", { name: "Colour" }).first().fill("#c84")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Thresholds"), "$20.50")
  await dashboard.row("occasional@example.com").waitFor()
  expect(await tierNamed("Bronze")).toMatchObject({
    name: "Bronze <b>&</b>",
    earn_multiplier: 1.1,
    color: "#c84",
    promotion: { code: "PLATINUM-MEMBERS" },
    tier_rules: [{ currency_code: "usd", min_purchase_value: 20.5 }],
  })
  await dashboard.screenshot("tier")

  const members = dashboard.section("Members")
  await members.getByRole("searchbox").fill("frequent")
  await dashboard.sees(members, "No results")
  await members.getByRole("searchbox").fill("occas")
  await dashboard.row("occasional@example.com").waitFor()

  await dashboard.choose(dashboard.section("Bronze <b>&</b>"), "Delete")
  await dashboard.sees(dashboard.dialog, "Its member moves to the next tier")
  await dashboard.dialog.getByRole("button", { name: "Delete" }).click()
  await dashboard.row("Silver").waitFor()
  await dashboard.row("Bronze").waitFor({ state: "detached" })
  expect(await tierNamed("Bronze")).toBeUndefined()
})

it("does not ask for a deleted tier when a reassignment ends before its page is left", async () => {
  const { page } = dashboard
  const tier_rules = [{ currency_code: "usd", min_purchase_value: 200 }]
  const { tier } = await admin.post("/admin/tiers", { name: "Bronze", tier_rules })
  const notice = page.getByText("Customers are being reassigned")
  // A slow store: the reassignment lasts until the delete, whose answer comes after its end.
  let reassigning = true
  await page.route("**/admin/tier-settings", async (route) => {
    const { tier_settings } = await (await route.fetch()).json()
    await route.fulfill({ json: { tier_settings: { ...tier_settings, reassigning } } })
  })
  await page.route(`**/admin/tiers/${tier.id}`, async (route) => {
    const response = await route.fetch()
    if (route.request().method() === "DELETE") {
      reassigning = false
      await notice.waitFor({ state: "detached" })
    }
    await route.fulfill({ response })
  })
  await dashboard.open(`/loyalty/tiers/${tier.id}`)
  await notice.waitFor()

  await dashboard.choose(dashboard.section("Bronze"), "Delete")
  await dashboard.dialog.getByRole("button", { name: "Delete" }).click()
  await dashboard.row("Silver").waitFor()
  await page.unroute("**/admin/tier-settings")

  expect(dashboard.errors).toEqual([])
})

it("gives members the percentage that is set on their tier, and leaves no code behind", async () => {
  const discount = dashboard.dialog.getByLabel("Discount on every order")
  const { tier } = await admin.post("/admin/tiers", { name: "Bronze" })
  const shopper = await Shopper.enter(shop, { email: "bronze@example.com" })
  await admin.post(`/admin/customers/${shopper.id}/tier`, { tier_id: tier.id })
  const [{ id: variant_id }] = (await admin.get("/admin/product-variants?q=BLEND-250")).variants
  const statuses = async () =>
    (await admin.get("/admin/promotions?q=TIER-&order=created_at")).promotions.map(
      (it) => it.status
    )
  await dashboard.open(`/loyalty/tiers/${tier.id}`)

  for (const percent of ["10", "25", "25"]) {
    await dashboard.choose(dashboard.section("Bronze"), "Edit")
    await discount.fill(percent)
    await dashboard.save()
    await dashboard.sees(dashboard.section("Bronze"), `${percent}% off`)
  }
  const cartId = await shopper.fillCart([{ variant_id, quantity: 1 }])
  const { cart } = await shopper.api.get(`/store/carts/${cartId}`)
  expect(cart).toMatchObject({ item_subtotal: 12, discount_total: 3 })
  expect(await statuses()).toEqual(["inactive", "active"])

  await admin.request("DELETE", `/admin/customers/${shopper.id}`)
  await dashboard.choose(dashboard.section("Bronze"), "Delete")
  await dashboard.press("Delete", dashboard.dialog)
  await dashboard.row("Silver").waitFor()
  expect(await statuses()).toEqual(["inactive", "inactive"])
})

it("sets the window", async () => {
  await dashboard.open("/loyalty/tiers")
  await dashboard.choose(dashboard.section("How tiers are reached"), "Edit")
  await dashboard.dialog.getByRole("radio", { name: "Rolling" }).click()
  await dashboard.dialog.getByLabel("Days in the window").fill("180")
  await dashboard.dialog.getByLabel("Days of grace").fill("30")
  await dashboard.screenshot("window-form")
  await dashboard.save()

  await dashboard.sees(dashboard.section("How tiers are reached"), "The last 180 days", "30 days")
  expect((await admin.get("/admin/tier-settings")).tier_settings).toMatchObject({
    window: "rolling",
    window_days: 180,
    grace_days: 30,
  })
})

it("shows a customer's progress, and lets staff give and remove a tier", async () => {
  const [{ id }] = (await admin.get("/admin/customers?q=regular@")).customers
  const membership = async () => (await admin.get(`/admin/customers/${id}/tier`)).membership
  await dashboard.open(`/customers/${id}`)
  const widget = dashboard.section("Tier")
  await dashboard.sees(widget, "Silver", "$323.00 spent", "$677.00 to Gold")
  await dashboard.screenshot("customer-tier")

  await dashboard.choose(widget, "Set tier")
  await dashboard.pick("Tier", "Platinum")
  await dashboard.dialog.getByLabel("Last day").focus()
  await dashboard.page.keyboard.type("06302090")
  await dashboard.screenshot("set-tier")
  await dashboard.save()
  await dashboard.sees(widget, "Silver → Platinum", "Jun 30, 2090")
  expect(await membership()).toMatchObject({ tier: { name: "Platinum" }, source: "staff" })

  await dashboard.choose(widget, "Remove given tier")
  await dashboard.dialog.getByRole("button", { name: "Remove" }).click()
  await dashboard.sees(widget, "Platinum → Silver")
  expect(await membership()).toMatchObject({ tier: { name: "Silver" }, source: "spend" })
})

it("shows a tier that changed while the customer's page was left", async () => {
  const [{ id }] = (await admin.get("/admin/customers?q=new@")).customers
  const path = `/admin/customers/${id}/tier`
  await dashboard.open(`/customers/${id}`)
  await dashboard.sees(dashboard.section("Tier"), "No tier")
  await dashboard.go("")
  await dashboard.section("Health").waitFor()

  await admin.post(path, { tier_id: (await tierNamed("Platinum")).id })
  await dashboard.page.goBack()
  await dashboard.sees(dashboard.section("Tier"), "No tier → Platinum")
  await admin.request("DELETE", path)
})

it("gives the server's reason for a tier that is not there", async () => {
  await dashboard.open("/loyalty/tiers/tier_gone")
  await dashboard.sees(dashboard.page.getByRole("alert"), "Tier tier_gone was not found.")
  dashboard.expectRefused(404)
})
