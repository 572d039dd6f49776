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
    await tab.sees(tab.section("Offers"), OFFER, "Activated", "0 of 4")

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
