import { readFileSync } from "node:fs"
import { DEFAULT_PASSWORD } from "../../demo/admin"
import { Shopper } from "../../demo/shopper"
import { shop, useDashboard } from "./support"

const dashboard = useDashboard()
const { admin } = shop
const LOYALTY = "/admin/loyalty"
const REWARD = "Mug <b>deal</b>"
const person = { email: "merchant-test@example.com", first_name: "<i>Test</i>", last_name: "Only" }

let shopper
let program
let tenOff

const list = async (name, query = "") => (await admin.get(`${LOYALTY}/${name}?${query}`))[name]
const main = () => dashboard.page.getByRole("main")
const press = (name, within = main()) => within.getByRole("button", { name, exact: true }).click()
const link = (to) => dashboard.page.locator(`a[href="/app/loyalty${to}"]:visible`).first()

/** The sidebar lists the pages only while one of them is open. */
async function go(to) {
  if (to && !dashboard.page.url().includes("/loyalty")) await link("").click()
  await link(to).click()
}

async function select(label, option) {
  await dashboard.dialog.getByRole("combobox", { name: label }).click()
  await dashboard.page.getByRole("option", { name: option }).click()
}

beforeAll(async () => {
  shopper = await Shopper.enter(shop, person, DEFAULT_PASSWORD)
  program = (await admin.get(`${LOYALTY}/program`)).program
  const add = async (name, benefit) =>
    (await admin.post(`${LOYALTY}/rewards`, { name, point_cost: 800, benefit })).reward
  tenOff = await add("Ten off deal", { type: "discount", level: "order", amounts: { usd: 10 } })
  await add("Coffee tasting deal", { type: "manual", instructions: "Book a place." })
  await admin.post(`${LOYALTY}/offers`, {
    name: "Stamp card deal",
    trigger: { type: "visits", threshold: 5 },
    award: { reward_id: tenOff.id },
  })
})

afterAll(async () => {
  await admin.post(`${LOYALTY}/program`, program)
  for (const name of ["offers", "rewards"]) {
    for (const { id } of await list(name, "q=deal")) {
      await admin.request("DELETE", `${LOYALTY}/${name}/${id}`)
    }
  }
  await admin.request("DELETE", `/admin/customers/${shopper.id}`)
})

it("shows the totals, and audits only when asked", async () => {
  const { report } = await admin.get(`${LOYALTY}/report`)
  const audits = []
  dashboard.page.on("request", (it) => it.url().endsWith("/audit") && audits.push(it))
  await go("")
  const [points, owed] = [report.closing.toLocaleString("en-US"), report.liability.toFixed(2)]
  await dashboard.sees(dashboard.section("Loyalty"), points, `$${owed}`)
  await main()
    .getByRole("img", { name: `Earned: ${report.earned.toLocaleString("en-US")}` })
    .waitFor()
  expect(audits).toHaveLength(0)

  await press("Check now")
  await press("Run now")
  await dashboard.sees(dashboard.section("Health"), "The books balance.", "Last ran")
})

it("tries new rates on past orders, and saves them", async () => {
  await go("/settings")
  await dashboard.sees(main(), "Spend $100.00, earn 100 points, worth $1.00 (1% back)")
  await main().getByLabel("Points earned for each $1.00").fill("5")
  await main().getByLabel("Value of one point in USD").fill("0.005")
  await dashboard.sees(main(), "Spend $100.00, earn 500 points, worth $2.50 (2.5% back)")

  const rates = [{ currency_code: "usd", earn_rate: 5, point_value: 0.005 }]
  const { simulation } = await admin.post(`${LOYALTY}/simulations`, { program: { rates } })
  await press("Try on past orders")
  await dashboard.sees(dashboard.row("Points"), simulation.proposed.points.toLocaleString("en-US"))
  await dashboard.screenshot("settings")
  expect(await admin.get(`${LOYALTY}/program`)).toEqual({ program })

  await main().getByLabel("Most of the goods").fill("101")
  await press("Save")
  await dashboard.sees(main(), "Enter a number from 0 to 100.")
  await main().getByLabel("Most of the goods").fill("57")
  await press("Save")
  await dashboard.sees(main(), "Orders keep the rules")
  expect((await admin.get(`${LOYALTY}/program`)).program).toEqual({
    ...program,
    rates,
    max_redeem_share: 0.57,
  })

  await dashboard.choose(dashboard.section("Notifications"), "Edit")
  await dashboard.dialog.getByLabel("Template").first().fill("d-123")
  await dashboard.screenshot("notifications")
  await dashboard.save()
  const { notification_settings } = await admin.get(`${LOYALTY}/notification-settings`)
  expect(notification_settings.kinds.points_earned.template).toBe("d-123")
})

it("creates a reward, and edits it without losing anything", async () => {
  await go("/rewards")
  await dashboard.sees(dashboard.row("Ten off"), "$10.00 off the order", "800 points", "Live")
  await dashboard.screenshot("rewards")
  await go("/rewards/create")
  const form = dashboard.dialog
  await press("Save", form)
  await dashboard.sees(form, "Fill this in.", "Enter an amount above 0.")
  await form.getByLabel("Name").fill(REWARD)
  await form.getByLabel("Price in points").fill("150")
  await form.getByLabel("Amount in USD").fill("2.5")
  await dashboard.pick("Only these products", "Stoneware mug")
  await dashboard.screenshot("reward-form")
  await dashboard.pick("Tiers", "Gold")
  await dashboard.screenshot("reward-form-audience")
  await dashboard.save()
  await dashboard.sees(main(), REWARD, "$2.50 off the order", "Stoneware mug", "Gold")
  const [created] = await list("rewards", "q=Mug")
  expect(created).toMatchObject({
    point_cost: 150,
    benefit: { amounts: { usd: 2.5 }, product_ids: [expect.any(String)] },
    audience: { tier_ids: [expect.any(String)] },
  })

  await dashboard.choose(dashboard.section(REWARD), "Edit")
  await press("Remove Gold", form)
  await dashboard.save()
  const audience = { ...created.audience, tier_ids: [] }
  expect(await list("rewards", "q=Mug")).toEqual([
    { ...created, audience, updated_at: expect.any(String) },
  ])
})

it("creates an offer", async () => {
  await go("/offers")
  await dashboard.sees(dashboard.row("Stamp card deal"), "Every 5 orders", "Ten off")
  await dashboard.screenshot("offers")
  await go("/offers/create")
  await dashboard.dialog.getByLabel("Name").fill("Sunday deal")
  await dashboard.dialog.getByRole("checkbox", { name: "Sun" }).click()
  await select("Gives", "Multiplied points")
  await dashboard.screenshot("offer-form")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Sunday deal"), "2× points")
  expect(await list("offers", "q=Sunday%20deal")).toMatchObject([
    { trigger: { type: "purchase", weekdays: [0] }, award: { multiplier: 2 } },
  ])
})

it("imports a file after a dry run, and undoes it", async () => {
  const choose = (text) =>
    main()
      .locator("input[type=file]")
      .setInputFiles({ name: "old.csv", mimeType: "text/csv", buffer: Buffer.from(text) })
  await go("/import")
  await choose("name,colour\na,b\n")
  await dashboard.sees(main().getByRole("alert"), "points")
  dashboard.expectRefused(400)

  await choose(`Email;Balance\n${person.email};1200\nnobody@example.com;5\n`)
  await dashboard.sees(dashboard.row("nobody@example.com"), "3", "No customer")
  await dashboard.screenshot("dry-run")
  expect(await shopper.balance()).toBe(0)
  await press("Import 1 row")
  await dashboard.sees(dashboard.section("old.csv"), "Done", "+1,200")
  expect(await shopper.balance()).toBe(1200)

  await dashboard.choose(dashboard.section("old.csv"), "Undo import")
  await press("Undo import", dashboard.dialog)
  await dashboard.sees(dashboard.section("old.csv"), "Undone")
  expect(await shopper.balance()).toBe(0)
})

it("counts past orders", async () => {
  await go("/import")
  await press("Count orders")
  await press("Count orders", dashboard.dialog)
  await dashboard.sees(dashboard.section("Count past orders"), "Done", "gave 0 points")
  expect(await list("backfills")).toMatchObject([{ award_points: false, status: "done" }])
})

it("filters, exports and searches the members", async () => {
  const { page } = dashboard
  await go("/members")
  await dashboard.sees(dashboard.row("frequent@"), "Gold")
  await dashboard.screenshot("members")
  const download = page.waitForEvent("download")
  await main().locator("button[aria-haspopup=menu]").last().click()
  await page.getByRole("menuitem", { name: "Export all balances" }).click()
  expect(readFileSync(await (await download).path(), "utf8")).toContain("frequent@example.com")

  await main().locator("button[aria-haspopup=menu]").first().click()
  await page.getByRole("menuitem", { name: "Tier" }).click()
  await page.getByRole("dialog").getByText("Silver").click()
  await page.getByText("frequent@").waitFor({ state: "detached" })
  await page.getByText("regular@").waitFor()

  await dashboard.open("/loyalty/members")
  await dashboard.sees(dashboard.row("frequent@"), "Gold")
  await main().getByRole("searchbox").fill("merchant-test")
  await dashboard.row("frequent@").waitFor({ state: "detached" })
  await dashboard.sees(dashboard.row("merchant-test"), "<i>Test</i> Only")
})

it("adjusts a balance, grants a voucher and sets a birthday on the customer's page", async () => {
  const points = dashboard.section("Loyalty points")
  const form = dashboard.dialog
  await dashboard.open(`/customers/${shopper.id}`)
  await dashboard.choose(points, "Adjust points")
  await select("Change", "Take points away")
  await form.getByLabel("Points", { exact: true }).fill("250")
  await form.getByLabel("Reason").fill("Late <b>parcel</b>")
  await press("Save", form)
  await dashboard.sees(form.getByRole("alert"), "250")
  dashboard.expectRefused(400)
  await select("Change", "Give points")
  await dashboard.save()
  await dashboard.sees(points, "Late <b>parcel</b>", "Balance 250")
  expect(await shopper.balance()).toBe(250)

  await dashboard.choose(dashboard.section("Vouchers"), "Grant a voucher")
  await dashboard.pick("Reward", "Coffee tasting")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Vouchers"), "Coffee tasting", "Available")

  await dashboard.choose(dashboard.section("Loyalty profile"), "Change birthday")
  await form.getByLabel("Birthday").fill("1990-03-01")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Loyalty profile"), "Mar 1, 1990")
})

it("finds a voucher by its code, and marks it used", async () => {
  const [{ code }] = await list("vouchers", `customer_id=${shopper.id}`)
  await admin.post(`${LOYALTY}/vouchers`, { customer_id: shopper.id, reward_id: tenOff.id })
  await go("/vouchers")
  await dashboard.sees(dashboard.row("Ten off deal"), person.email)
  await dashboard.screenshot("vouchers")
  await main().getByRole("searchbox").fill(code.toLowerCase())
  await dashboard.row("Ten off deal").waitFor({ state: "detached" })
  await dashboard.choose(dashboard.row(code), "Mark as used")
  await dashboard.sees(dashboard.dialog, "Book a place")
  await press("Mark as used", dashboard.dialog)
  await dashboard.sees(dashboard.row(code), "Used")
})

it("follows a history to an order, which says what it earned and spent", async () => {
  await go("/members")
  await dashboard.row("regular@").click()
  const points = dashboard.section("Loyalty points")
  await points.scrollIntoViewIfNeeded()
  await dashboard.screenshot("customer")
  await points
    .getByRole("link", { name: /Order #/ })
    .first()
    .click()
  await dashboard.sees(points, "Points for each $1.00: 1.", "Spent", "-400")
  await points.scrollIntoViewIfNeeded()
})
