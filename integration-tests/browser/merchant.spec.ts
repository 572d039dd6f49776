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
  await dashboard.go("")
  const [points, owed] = [report.closing.toLocaleString("en-US"), report.liability.toFixed(2)]
  await dashboard.sees(dashboard.section("Loyalty"), points, `$${owed}`)
  await dashboard.main
    .getByRole("img", { name: `Earned: ${report.earned.toLocaleString("en-US")}` })
    .waitFor()
  expect(audits).toHaveLength(0)

  await dashboard.press("Check now")
  await dashboard.press("Run now")
  await dashboard.sees(dashboard.section("Health"), "The books balance.", "Last ran")
})

it("tries new rates on past orders, and saves them", async () => {
  await dashboard.go("/settings")
  await dashboard.sees(dashboard.main, "Spend $100.00, earn 100 points, worth $1.00 (1% back)")
  await dashboard.main.getByLabel("Points earned for each $1.00").fill("5")
  await dashboard.main.getByLabel("Value of one point in USD").fill("0.005")
  await dashboard.sees(dashboard.main, "Spend $100.00, earn 500 points, worth $2.50 (2.5% back)")

  const rates = [{ currency_code: "usd", earn_rate: 5, point_value: 0.005 }]
  const offers = (await admin.get(`${LOYALTY}/offers?limit=1000`)).offers.map(({ id }) => ({ id }))
  const { simulation } = await admin.post(`${LOYALTY}/simulations`, { program: { rates }, offers })
  await dashboard.press("Try on past orders")
  await dashboard.sees(dashboard.row("Points"), simulation.proposed.points.toLocaleString("en-US"))
  await dashboard.screenshot("settings")
  expect(await admin.get(`${LOYALTY}/program`)).toEqual({ program })

  await dashboard.main.getByLabel("Share of the goods").fill("101")
  await dashboard.press("Save")
  await dashboard.sees(dashboard.main, "Enter a number from 0 to 100.")
  await dashboard.main.getByLabel("Share of the goods").fill("57")
  await dashboard.press("Save")
  await dashboard.press("Change the value", dashboard.dialog)
  await dashboard.sees(dashboard.main, "Orders keep the rules")
  expect((await admin.get(`${LOYALTY}/program`)).program).toEqual({
    ...program,
    rates,
    max_redeem_share: 0.57,
  })
})

it("creates a reward, and edits it without losing anything", async () => {
  await dashboard.go("/rewards")
  await dashboard.sees(dashboard.row("Ten off"), "$10.00 off the order", "800 points", "Live")
  await dashboard.screenshot("rewards")
  await dashboard.startRecipe("rewards", "From scratch")
  const form = dashboard.dialog
  await dashboard.press("Continue", form)
  await dashboard.sees(form, "Fill this in.", "Enter an amount above 0.")
  await form.getByLabel("Name").fill(REWARD)
  await form.getByLabel("Price in points").fill("150")
  await form.getByLabel("Amount in USD").fill("2.5")
  await dashboard.pick("Only these products", "Stoneware mug")
  await dashboard.screenshot("reward-form")
  await dashboard.step("When and who")
  await dashboard.pick("Tiers", "Gold")
  await dashboard.screenshot("reward-form-audience")
  await dashboard.step("Review")
  await dashboard.save()
  await dashboard.sees(dashboard.main, REWARD, "$2.50 off the order", "Stoneware mug", "Gold")
  const [created] = await list("rewards", "q=Mug")
  expect(created).toMatchObject({
    point_cost: 150,
    benefit: { amounts: { usd: 2.5 }, product_ids: [expect.any(String)] },
    audience: { tier_ids: [expect.any(String)] },
  })

  await dashboard.choose(dashboard.section(REWARD), "Edit")
  await dashboard.press("Remove Gold", form)
  await dashboard.save()
  const audience = { ...created.audience, tier_ids: [] }
  expect(await list("rewards", "q=Mug")).toEqual([
    { ...created, audience, updated_at: expect.any(String) },
  ])
})

it("creates an offer", async () => {
  await dashboard.go("/offers")
  await dashboard.sees(dashboard.row("Stamp card deal"), "Every 5 orders", "Ten off")
  await dashboard.screenshot("offers")
  await dashboard.startRecipe("offers", "From scratch")
  await dashboard.dialog.getByLabel("Name").fill("Sunday deal")
  await dashboard.dialog.getByRole("checkbox", { name: "Sun" }).click()
  await dashboard.select("Gives", "Multiplied points")
  await dashboard.screenshot("offer-form")
  await dashboard.step("Review")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Sunday deal"), "2× points")
  expect(await list("offers", "q=Sunday%20deal")).toMatchObject([
    { trigger: { type: "purchase", weekdays: [0] }, award: { multiplier: 2 } },
  ])
})

it("adjusts a balance, grants a voucher and sets a birthday on the customer's page", async () => {
  const points = dashboard.section("Loyalty points")
  const form = dashboard.dialog
  // A history of two pages, and a balance of 0.
  for (let at = 0; at < 6; at++) {
    const adjustment = { points: at % 2 ? -1 : 1, reason: `Change ${at}` }
    await admin.post(`${LOYALTY}/accounts/${shopper.id}/adjustments`, adjustment)
  }
  await dashboard.open(`/customers/${shopper.id}`)
  await dashboard.choose(points, "Adjust points")
  await dashboard.select("Change", "Take points away")
  await form.getByLabel("Points", { exact: true }).fill("250")
  await form.getByLabel("Reason").fill("Late <b>parcel</b>")
  await dashboard.press("Save", form)
  await dashboard.sees(form.getByRole("alert"), "250")
  dashboard.expectRefused(400)
  await dashboard.select("Change", "Give points")
  await dashboard.save()
  await dashboard.sees(points, "Late <b>parcel</b>", "Balance 250")
  expect(await shopper.balance()).toBe(250)
  await dashboard.press("Next", points)
  await dashboard.sees(points, "Change 0")
  await dashboard.screenshot("history")
  expect(await points.evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0)

  await dashboard.choose(dashboard.section("Vouchers"), "Grant a voucher")
  await dashboard.pick("Reward", "Coffee tasting")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Vouchers"), "Coffee tasting", "Available")

  await dashboard.choose(dashboard.section("Loyalty profile"), "Change birthday")
  await form.getByLabel("Birthday").fill("1990-03-01")
  await dashboard.save()
  await dashboard.sees(dashboard.section("Loyalty profile"), "Mar 1, 1990")
})

it("filters, exports and searches the members", async () => {
  const { page } = dashboard
  await dashboard.go("/members")
  await dashboard.sees(dashboard.row("frequent@"), "Gold")
  await dashboard.screenshot("members")
  const download = page.waitForEvent("download")
  await dashboard.main.locator("button[aria-haspopup=menu]").last().click()
  await page.getByRole("menuitem", { name: "Export all balances" }).click()
  expect(readFileSync(await (await download).path(), "utf8")).toContain("frequent@example.com")

  await dashboard.main.locator("button[aria-haspopup=menu]").first().click()
  await page.getByRole("menuitem", { name: "Tier" }).click()
  await page.getByRole("dialog").getByText("Silver").click()
  await page.getByText("frequent@").waitFor({ state: "detached" })
  await page.getByText("regular@").waitFor()

  await dashboard.open("/loyalty/members")
  await dashboard.sees(dashboard.row("frequent@"), "Gold")
  await dashboard.main.getByRole("searchbox").fill("merchant-test")
  await dashboard.row("frequent@").waitFor({ state: "detached" })
  await dashboard.sees(dashboard.row("merchant-test"), "<i>Test</i> Only")
})

it("finds a voucher by its code, and marks it used", async () => {
  const [{ code }] = await list("vouchers", `customer_id=${shopper.id}`)
  await admin.post(`${LOYALTY}/vouchers`, { customer_id: shopper.id, reward_id: tenOff.id })
  await dashboard.go("/vouchers")
  await dashboard.sees(dashboard.row("Ten off deal"), person.email)
  await dashboard.screenshot("vouchers")
  await dashboard.main.getByRole("searchbox").fill(code.toLowerCase())
  await dashboard.row("Ten off deal").waitFor({ state: "detached" })
  await dashboard.choose(dashboard.row(code), "Mark as used")
  await dashboard.sees(dashboard.dialog, "Book a place")
  await dashboard.press("Mark as used", dashboard.dialog)
  await dashboard.sees(dashboard.row(code), "Used")
})

it("follows a history to an order, which says what it earned and spent", async () => {
  await dashboard.go("/members")
  await dashboard.row("regular@").click()
  const points = dashboard.section("Loyalty points")
  await dashboard.screenshot("customer")
  await dashboard
    .section("History")
    .getByRole("link", { name: /Order #/ })
    .first()
    .click()
  await dashboard.sees(points, "1 point per $1.00", "Counts towards tiers$75.00", "Spent", "-400")
  await points.scrollIntoViewIfNeeded()
})

it("lists what each offer gave on the order's page", async () => {
  const awards = {
    "Bonus deal": { points: 75 },
    "Triple deal": { multiplier: 3 },
    "Voucher deal": { reward_id: tenOff.id },
  }
  const { variants } = await admin.get("/admin/product-variants?q=KETTLE")
  const trigger = { type: "purchase", product_ids: [variants[0].product_id] }
  for (const [name, award] of Object.entries(awards)) {
    await admin.post(`${LOYALTY}/offers`, { name, trigger, award })
  }
  const cart = await shopper.fillCart([{ variant_id: variants[0].id, quantity: 1 }])
  await shopper.redeem(cart, [{ reward_id: tenOff.id }])
  const order = await shopper.checkOut(cart)
  const { earned_points } = await shopper.waitForPurchase(order.id)

  await dashboard.open(`/orders/${order.id}`)
  const points = dashboard.section("Loyalty points")
  await dashboard.sees(points, `Earned${earned_points}`, "Bonus dealOffer75 points")
  await dashboard.sees(points, "Triple dealOffer3× points", "Voucher dealOfferGave a voucher")
  await dashboard.sees(points, "Ten off dealRewardPaid with a voucher")
  await points.scrollIntoViewIfNeeded()
})

it("previews a return on the order's page, and gives points back by hand", async () => {
  const { variants } = await admin.get("/admin/product-variants?q=MUG")
  await admin.post(`${LOYALTY}/accounts/${shopper.id}/adjustments`, { points: 200, reason: "Gift" })
  const cart = await shopper.fillCart([{ variant_id: variants[0].id, quantity: 2 }])
  await shopper.redeem(cart, [{ reward_id: "points", amount: 200 }])
  const order = await shopper.checkOut(cart)
  await shopper.waitForPurchase(order.id)
  await dashboard.open(`/orders/${order.id}`)
  const points = dashboard.section("Loyalty points")

  await dashboard.choose(points, "Preview a return or refund")
  await dashboard.dialog.getByRole("textbox").first().fill("3")
  await dashboard.sees(dashboard.dialog, "only 2 are left")
  dashboard.expectRefused(400)
  await dashboard.dialog.getByRole("textbox").first().fill("1")
  await dashboard.sees(dashboard.dialog, "Spent points back100")
  await dashboard.screenshot("order-return-preview")
  await dashboard.page.keyboard.press("Escape")

  await dashboard.choose(points, "Give points back")
  await dashboard.dialog.getByLabel("Points").fill("50")
  await dashboard.dialog.getByLabel("Reason").fill("The parcel was late")
  await dashboard.screenshot("order-give-back")
  await dashboard.save()

  await dashboard.sees(points, "Spent200", "Came back50", "The parcel was late")
  await points.scrollIntoViewIfNeeded()
})
