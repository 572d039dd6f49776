import { readFileSync } from "node:fs"
import { serveSampleShop } from "../../demo/sample-shop"
import { Shopper } from "../../demo/shopper"
import { shop } from "./support"
import { ShopTab } from "./support/shop-tab"

const EMAIL = `browsing-${Date.now()}@example.com`
const MARKUP = `<img src=x onerror="alert(1)"><b>&amp;</b>`
const REWARD = `Five off ${MARKUP}`
const OFFER = `Stamps ${MARKUP}`
const PREVIEW = "**/redeem/preview"

const { admin } = shop
const tab = new ShopTab()
const created: string[] = []
let shopper: Shopper

const amount = () => tab.page.getByLabel("Points to use")
const total = () => tab.toggle.locator(".loyalty-total")
const friendsCode = () => tab.page.getByLabel("A friend’s code")
const pay = () => tab.page.getByRole("button", { name: /^Pay \$/ })

function adjust(points: number) {
  return admin.post(`/admin/loyalty/accounts/${shopper.id}/adjustments`, { points, reason: "Test" })
}

async function create(kind: string, body: object) {
  const answer = await admin.post(`/admin/loyalty/${kind}s`, body)
  created.push(`/admin/loyalty/${kind}s/${answer[kind].id}`)
  return answer[kind].id
}

let isLost = false

/** A test that goes on from the one before. After a failure, the rest need not each time out. */
function step(name: string, test: () => Promise<void>) {
  it(name, async () => {
    if (isLost) throw new Error("An earlier step has failed.")
    isLost = true
    await test()
    isLost = false
  })
}

beforeAll(async () => {
  shopper = await Shopper.enter(shop, { email: EMAIL })
  await adjust(3_000)
  await create("reward", {
    name: REWARD,
    description: MARKUP,
    fine_print: "W".repeat(60),
    point_cost: 400,
    activation_minutes: 15,
    benefit: { type: "discount", level: "order", amounts: { usd: 5 } },
  })
  await create("offer", {
    name: OFFER,
    requires_activation: true,
    trigger: { type: "visits", threshold: 4 },
    award: { points: 100 },
  })
  await tab.start(await serveSampleShop(admin))
})
afterEach(() => expect(tab.errors.splice(0)).toEqual([]))
afterAll(async () => {
  await tab.stop()
  for (const path of [...created, `/admin/customers/${shopper.id}`])
    await admin.request("DELETE", path)
})

// One visit, in order: a kettle of 64.00 with 5.00 of shipping, and 3,000 points worth 0.01 each.
describe("a shopper", () => {
  step("signs in, and may enter a friend's code before the first order", async () => {
    await tab.go("Sign in")
    await tab.button("Sign in").waitFor()
    await tab.expectAccessible("sign-in")
    await tab.signIn(EMAIL)
    await tab.go("Account")
    const { profile } = await shopper.api.get("/store/customers/me/loyalty-profile")
    await friendsCode().fill(profile.referral_code)
    await tab.page.keyboard.press("Enter")
    await tab.sees(tab.section("Refer a friend").getByRole("alert"), "own")
    tab.expectFailedRequest("status of 400")
    await tab.expectAccessible("new-account")
  })

  step("fills a cart", async () => {
    await tab.go("Shop")
    await tab.button("Add to cart: Pour-over kettle").click()
    await tab.sees(tab.page.getByRole("main"), "Added Pour-over kettle")
    await tab.expectAccessible("products")
    await tab.go("Go to the cart")
    await tab.sees(tab.toggle, "You have 3,000 points", "Total$69.00", "You will earn 64 points")
  })

  step("switches points on and off by keyboard", async () => {
    await tab.press(tab.page.getByRole("switch"), "Space")
    await tab.sees(tab.toggle, "3,000 points used-$30.00", "Total$39.00", "You will earn 34 points")
    await tab.sees(pay(), "$39.00")
    await tab.page.getByRole("switch", { checked: true, disabled: false }).waitFor()

    await tab.page.keyboard.press("Space")
    await tab.sees(pay(), "$69.00")
    await tab.page.getByRole("switch", { checked: false, disabled: false }).press("Enter")
    await tab.sees(total(), "$39.00")
  })

  step("is told in words what is wrong with an amount", async () => {
    await amount().fill("12.5")
    await tab.sees(tab.toggle.getByRole("alert"), "Enter a whole number of points.")
    await amount().fill("3001")
    await tab.sees(
      tab.toggle.getByRole("alert"),
      "This needs 3001 points, but only 3000 are available."
    )
    expect(await total().textContent()).toBe("Total$39.00")
    await tab.expectAccessible("refused")
  })

  step("never sees a slow preview in place of a newer one", async () => {
    const held = Promise.withResolvers()
    await tab.page.route(PREVIEW, (route) => held.resolve(route), { times: 1 })
    await amount().fill("100")
    const slow = await held.promise
    await amount().fill("2000")
    await tab.sees(total(), "$49.00")

    await slow.continue()
    await (await slow.request().response()).finished()
    await tab.page.evaluate("new Promise((done) => setTimeout(done, 200))")

    expect(await total().textContent()).toBe("Total$49.00")
  })

  step(
    "cannot pay until the previewed amount is applied, and can try again after a failure",
    async () => {
      await tab.sees(tab.toggle, "Not applied yet.")
      expect(await pay().isDisabled()).toBe(true)

      await tab.page.route("**/redeem", (route) => route.abort(), { times: 1 })
      await amount().press("Enter")
      await tab.sees(tab.toggle.getByRole("alert"), "That did not work.")
      tab.expectFailedRequest("ERR_FAILED")

      await tab.press(tab.button("Apply"), "Enter")
      await tab.sees(pay(), "$49.00")
    }
  )

  step("adds a reward beside the points, and sees its name as text", async () => {
    await tab.press(tab.button(`Use: ${REWARD}`), "Enter")
    await tab.sees(tab.toggle, "Rewards-$5.00", "2,000 points used-$20.00", "Total$44.00")
    await tab.sees(tab.section("Use a reward"), REWARD)
    await tab.expectAccessible("checkout")
  })

  step("applies again when checkout finds that points were spent elsewhere", async () => {
    await adjust(-1_100)
    await pay().click()
    await tab.sees(tab.toggle, "but only 1900 are available", "have changed", "Total$49.00")
    tab.expectFailedRequest("status of 400")
    await tab.expectAccessible("stale")

    await tab.press(tab.button("Apply again"), "Enter")
    await tab.sees(pay(), "$49.00")
    await tab.toggle.getByRole("alert").first().waitFor({ state: "detached" })
    expect(await amount().inputValue()).toBe("1500")
  })

  step("can use a voucher whose reward has left the catalogue", async () => {
    const benefit = { type: "discount", level: "product", percentage: 50 }
    const reward_id = await create("reward", { name: "Half off", benefit })
    await admin.post("/admin/loyalty/vouchers", { customer_id: shopper.id, reward_id })
    await admin.post(`/admin/loyalty/rewards/${reward_id}`, { discontinued: true })
    await tab.page.reload()

    await tab.button("Use: Half off").click()
    await tab.sees(tab.toggle, "Rewards-$37.00", "Total$17.00")
    await tab.button("Remove: Half off").click()
  })

  step("pays the previewed total, and finds it in the history", async () => {
    await tab.sees(tab.toggle, "Total$49.00", "You will earn 44 points")
    await tab.button("Pay $49.00").click()
    await tab.sees(tab.page.getByRole("status"), "You paid $49.00")
    const [order] = (await shopper.api.get("/store/orders")).orders
    expect(order.total).toBe(49)
    await shopper.waitForPurchase(order.id)

    await tab.go("See your points")
    await tab.sees(tab.section("Your points"), "44 points", "Worth $0.44")
    await tab.sees(tab.section("History").getByRole("row"), "+44", "-1,100", "+3,000")
    await tab.sees(
      tab.section("History").getByRole("row"),
      `Spent: Order #${order.display_id} · ${REWARD}`
    )
    await tab.sees(tab.section("Your tier"), "more to reach Silver")
    await tab.sees(tab.section("Rewards"), "356 points to go")
  })

  step("buys a voucher, returns it, activates another, and pages through the history", async () => {
    await adjust(1_000)
    await tab.page.reload()
    await tab.press(tab.button(`Redeem: ${REWARD}`), "Enter")
    await tab.sees(tab.section("Your points"), "644 points")
    await tab.press(tab.button(`Return for 400 points: ${REWARD}`), "Enter")
    await tab.sees(tab.section("Your points"), "1,044 points")
    await tab.button(`Redeem: ${REWARD}`).click()
    await tab.button(`Activate: ${REWARD}`).click()
    await tab.sees(tab.section("Your vouchers"), "Show this code to staff by")

    const { count } = await shopper.api.get("/store/customers/me/loyalty-points/history")
    await tab.press(tab.button("Show more"), "Enter")
    await tab.sees(tab.section("History"), "+3,000")
    expect(await tab.section("History").locator("tbody tr").count()).toBe(count)
  })

  step("activates an offer, copies the referral code, and saves a birthday", async () => {
    await tab.press(tab.button(`Activate: ${OFFER}`), "Enter")
    await tab.sees(tab.section("Offers"), OFFER, "Activated", "Every 4 orders", "0 of 4")

    const { profile } = await shopper.api.get("/store/customers/me/loyalty-profile")
    await tab.press(tab.button("Copy code"), "Enter")
    await tab.sees(tab.section("Refer a friend"), "Copied.")
    expect(await tab.page.evaluate("navigator.clipboard.readText()")).toBe(profile.referral_code)
    expect(await friendsCode().count()).toBe(0)
    await tab.expectAccessible("account")

    await tab.page.getByLabel("Date of birth").fill("1990-03-01")
    await tab.button("Save").click()
    await tab.sees(tab.section("Your birthday"), "March 1, 1990")
    expect(await tab.page.locator("main img, main b").count()).toBe(0)
  })
})

// Points are called Beans. A grinder of 149.00 earns double, and filters earn nothing.
describe("a guest", () => {
  const email = `joining-${Date.now()}@example.com`
  const main = () => tab.page.getByRole("main")
  const card = (title: string) => tab.page.getByRole("listitem").filter({ hasText: title })
  const setProgram = (fields: object) => admin.post("/admin/loyalty/program", fields)
  const setNotices = (enabled: boolean) =>
    admin.post("/admin/loyalty/notification-settings", {
      enabled,
      channels: [enabled ? "feed" : "email"],
    })

  beforeAll(async () => {
    isLost = false
    const { products } = await admin.get("/admin/products?fields=id,title")
    const rule = (name: string, title: string, earn_multiplier: number) => {
      const product_ids = [products.find((product) => product.title === title).id]
      return { name, match: { product_ids }, earn_multiplier }
    }
    await setProgram({
      points_name: { one: "Bean", other: "Beans" },
      guest_earning: true,
      product_rules: [rule("Double points", "Burr grinder", 2), rule("None", "Paper filters", 0)],
    })
    await setNotices(true)
    await tab.button("Sign out").click()
  })
  afterAll(async () => {
    const points_name = { one: "point", other: "points" }
    await setProgram({ enabled: true, points_name, guest_earning: false, product_rules: [] })
    await setNotices(false)
    const { customers } = await admin.get(`/admin/customers?has_account=true&q=${email}`)
    for (const { id } of customers) await admin.request("DELETE", `/admin/customers/${id}`)
  })

  step("sees what each product earns and why, from one request", async () => {
    const quotes: string[] = []
    tab.page.on("request", (it) => it.url().includes("/loyalty/quote") && quotes.push(it.url()))
    await tab.go("Shop")

    await tab.sees(card("Burr grinder"), "Earn 298 Beans")
    await card("Burr grinder").getByText("Why?").click()
    await card("Burr grinder").getByText("Double points: 2×").waitFor()
    expect(await card("Paper filters").innerText()).not.toContain("Earn")
    expect(quotes).toHaveLength(1)
    await tab.expectAccessible("guest-products")
  })

  step("reads how the program works", async () => {
    await tab.go("Loyalty")
    await tab.sees(tab.section("How it works"), "Earn 1 Bean for every $1.00", "Beans never expire")
    await tab.sees(tab.section("Tiers"), "From $1,000.00", "1.5× Beans · 5% off your orders")
    await tab.sees(tab.section("More ways to earn"), OFFER, "100 Beans", "Every 4 orders")
    await tab.sees(tab.section("Rewards"), REWARD, "400 Beans")
    await tab.expectAccessible("program")
  })

  step("is invited to join with what the cart would earn, and buys without joining", async () => {
    await tab.go("Shop")
    await tab.button("Add to cart: Burr grinder").click()
    await tab.go("Go to the cart")
    await tab.section("Join and earn 298 Beans with this order").waitFor()
    await tab.expectAccessible("guest-cart")

    await tab.page.getByLabel("Email").fill(email)
    await pay().click()
    await tab.sees(tab.page.getByRole("status"), "You paid $154.00")
  })

  step("registers, and gets those points by verifying the address", async () => {
    await tab.register(email)
    await tab.sees(tab.section("Your Beans"), "0 Beans")
    const link = tab.page.getByRole("link", { name: "Verify your email address" })
    const first = await link.getAttribute("href")
    await tab.button("Send me a link").click()
    await tab.sees(tab.section("Beans are waiting for you"), `sent a link to ${email}`)
    await tab.page.locator(`a[href="${first}"]`).waitFor({ state: "detached" })
    await tab.expectAccessible("claim")

    await tab.verifyEmail()

    await tab.sees(tab.section("Your Beans"), "298 Beans")
    await tab.sees(tab.section("History"), "Moved to your account")
    expect(await main().innerText()).not.toContain("waiting for you")
  })

  step("turns a notice off, downloads their data, leaves and comes back", async () => {
    const saved = tab.page.waitForResponse((it) => it.request().method() === "POST")
    await tab.page.getByLabel("I earn Beans").click()
    expect((await (await saved).json()).profile.notifications).toMatchObject({
      points_earned: false,
      tier_reached: true,
    })

    const download = tab.page.waitForEvent("download")
    await tab.button("Download my loyalty data").click()
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(/"points": 298/)

    await tab.press(tab.button("Leave the program"), "Enter")
    await tab.press(tab.button("Yes, leave"), "Enter")
    await tab.sees(tab.section("Preferences"), "You have left the program.")
    expect(await main().getByRole("heading", { level: 2 }).allTextContents()).toEqual([
      "Your Beans",
      "History",
      "Preferences",
    ])
    await tab.expectAccessible("left")
    await tab.button("Join again").click()
    await tab.section("Rewards").waitFor()
  })

  step("orders as a member, and sees how the points add up", async () => {
    await tab.go("Shop")
    await tab.button("Add to cart: Burr grinder").click()
    await tab.go("Go to the cart")
    await pay().click()
    await tab.sees(tab.section("Beans on this order"), "You earned 298 Beans")
    await tab.page.getByText("How it adds up").click()
    await tab.expectAccessible("thanks")

    await tab.go("See your points")
    await tab.page
      .getByRole("button", { name: /^How it adds up: Order #/ })
      .first()
      .click()
    await tab.sees(tab.section("History"), "Burr grinder On $149.00 · Double points: 2×")
    await tab.expectAccessible("explained")
  })

  step("is offered nothing while the program is off", async () => {
    await setProgram({ enabled: false })
    await tab.go("Loyalty")
    await tab.sees(main(), "Our loyalty program")
    expect(await main().getByRole("region").count()).toBe(0)

    await tab.go("Shop")
    await tab.button("Add to cart: Burr grinder").click()
    await tab.sees(main(), "Added Burr grinder")
    expect(await main().innerText()).not.toContain("Earn")
    await tab.go("Go to the cart")
    await pay().waitFor()
    expect(await main().innerText()).not.toMatch(/Beans|reward/)
  })
})
