import { serveSampleShop } from "../../demo/sample-shop"
import { Shopper } from "../../demo/shopper"
import { shop, useDashboard } from "./support"
import { holdUpToCamera, readQrCode } from "./support/qr-codes"
import { ShopTab } from "./support/shop-tab"

const LOYALTY = "/admin/loyalty"
const EMAIL = `counter-${Date.now()}@example.com`
const PURCHASES = "**/admin/loyalty/purchases"

const { admin } = shop
const dashboard = useDashboard()
const tab = new ShopTab()
const created: string[] = []
const codes: Record<string, string> = {}
let shopper: Shopper
let memberCode: string
let memberPicture: Buffer

const main = () => dashboard.main
const finder = () => main().getByLabel("Email, phone number or code")
const amount = () => main().getByLabel("Amount of the sale")
const choice = (name: string) => main().getByRole("group", { name })
const purchases = async () =>
  (await shopper.api.get("/store/customers/me/loyalty-purchases")).purchases

/** As a scanner does: it types wherever the cursor is, and presses Enter. */
async function scan(text: string) {
  await dashboard.page.keyboard.type(text)
  await dashboard.page.keyboard.press("Enter")
}

async function look(name: string) {
  const isTooWide = await main().evaluate((it) => it.scrollWidth > 375)
  await dashboard.screenshot(`counter-${name}`)
  expect(isTooWide).toBe(false)
}

async function addReward(name: string, benefit: object, fields = {}) {
  const { reward } = await admin.post(`${LOYALTY}/rewards`, { name, benefit, ...fields })
  created.push(`${LOYALTY}/rewards/${reward.id}`)
  return reward.id
}

async function addVoucher(name: string, benefit: object, fields = {}) {
  const body = { customer_id: shopper.id, reward_id: await addReward(name, benefit, fields) }
  codes[name] = (await admin.post(`${LOYALTY}/vouchers`, body)).voucher.code
}

beforeAll(async () => {
  shopper = await Shopper.enter(shop, { email: EMAIL, first_name: "Mira", last_name: "Okafor" })
  await admin.post(`/admin/customers/${shopper.id}`, { phone: "+44 7700 900123" })
  await admin.post(`${LOYALTY}/accounts/${shopper.id}/adjustments`, {
    points: 1_500,
    reason: "Test",
  })
  const { products } = await admin.get("/admin/products?fields=id,title")
  const product_ids = [products.find(({ title }) => title === "Paper filters").id]
  const discount = { type: "discount", level: "order" }
  await addReward(
    "Half off filters",
    { ...discount, level: "product", percentage: 50, product_ids },
    { point_cost: 100 }
  )
  await addVoucher("Five off", { ...discount, amounts: { usd: 5 } })
  await addVoucher(
    "Big basket",
    { ...discount, percentage: 10 },
    { min_order_values: { usd: 500 } }
  )
  await addVoucher("Parcel on us", { ...discount, level: "shipping", percentage: 100 })
  await addVoucher("A biscuit", { type: "manual", instructions: "From the blue tin." })
  await dashboard.page.setViewportSize({ width: 375, height: 740 })
})
afterAll(async () => {
  await tab.stop()
  await admin.post(`${LOYALTY}/program`, { enabled: true })
  for (const path of [...created, `/admin/customers/${shopper.id}`])
    await admin.request("DELETE", path)
})

describe("a shopper", () => {
  beforeAll(async () => {
    await tab.start(await serveSampleShop(admin))
  })
  afterEach(() => expect(tab.errors.splice(0)).toEqual([]))

  it("enters a voucher's code in the cart, and is told why others cannot be used", async () => {
    const form = tab.page.locator(".loyalty-voucher-code")
    const enter = async (code: string, answer: string) => {
      await form.getByLabel("Voucher code").fill(code)
      await tab.page.keyboard.press("Enter")
      await tab.sees(form, answer)
    }
    await tab.signIn(EMAIL)
    await tab.go("Shop")
    await tab.button("Add to cart: Pour-over kettle").click()
    await tab.go("Go to the cart")

    await enter("0000 1111 2222 3333", "You have no voucher with this code.")
    await tab.expectAccessible("voucher-code")
    await enter(codes["Big basket"], "needs goods of 500 USD or more")
    await enter(codes["A biscuit"], "Show it to our staff.")
    await enter(
      codes["Parcel on us"].toLowerCase().replaceAll("-", " "),
      "Parcel on us is on your cart."
    )
    await tab.button("Pay $64.00").waitFor()
    await enter(codes["Parcel on us"], "already on your cart")
    await tab.button("Remove: Parcel on us").click()
    await tab.button("Pay $69.00").waitFor()
  })

  it("has codes that scan on a dark page too, drawn by a script that only their page loads", async () => {
    const scripts = () =>
      tab.page.evaluate(
        () =>
          performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js")).length
      )
    await tab.go("Cart")
    await tab.page.reload()
    await tab.page.getByLabel("Voucher code").waitFor()
    const atCheckout = await scripts()
    await tab.go("Account")
    const member = tab.section("Your member code").getByRole("img")
    const voucher = tab
      .section("Your vouchers")
      .getByRole("listitem")
      .filter({ hasText: "Five off" })
    await member.waitFor()
    await tab.expectAccessible("codes")
    await tab.page.addStyleTag({
      content: ":root { color-scheme: dark; --loyalty-surface: #000; --loyalty-text: #fff }",
    })

    memberCode = await readQrCode(tab.section("Your member code"))
    memberPicture = await member.screenshot()

    expect([memberCode, await readQrCode(voucher)]).toEqual([shopper.id, codes["Five off"]])
    await tab.sees(tab.section("Your member code"), memberCode)
    expect(await scripts()).toBe(atCheckout + 1)
  })
})

// 1,500 points worth 0.01 each. A dollar earns a point.
describe("staff at a counter, on a phone", () => {
  it("record a sale of 40.00 with a voucher and 1,000 points, once on a double tap", async () => {
    await dashboard.open("/loyalty/counter")
    await finder().waitFor()
    await scan(memberCode)
    await dashboard.sees(main(), "Mira Okafor", "Balance1,500Worth $15.00", "Amount of the sale")
    await look("member")

    await amount().fill("1.000")
    await dashboard.sees(main(), "can be read in two ways")
    await amount().fill("40,00")
    await dashboard.sees(main(), "Left to pay$40.00")
    await scan(codes["Five off"])
    await dashboard.sees(choice("Five off"), "Saves $5.00")
    await main().getByRole("switch", { name: "Pay with points" }).click()
    await dashboard.sees(main(), "Left to pay$20.00Points used1,500")
    await main().getByLabel("Points to use").fill("1501")
    await dashboard.sees(main().getByRole("alert"), "only 1500 are available")
    await main().getByLabel("Points to use").fill("1000")
    await dashboard.sees(main(), "Left to pay$25.00Points used1,000Points earned25")
    await look("sale")
    await main().getByLabel("Receipt number").fill("T1-1042")
    await main()
      .getByRole("button", { name: "Record sale" })
      .evaluate((it: HTMLElement) => [it.click(), it.click()])

    await dashboard.sees(
      main().getByRole("status"),
      "Sale recorded",
      "Left to pay$25.00",
      "New balance525"
    )
    await look("recorded")
    expect(await purchases()).toMatchObject([
      {
        external_id: "T1-1042",
        spend: 25,
        spent_points: 1_000,
        sales_channel_id: expect.any(String),
      },
    ])
  })

  it("put a reward on its product, and record the sale once when the answer is lost", async () => {
    await dashboard.press("Next customer")
    await scan("07700-900 123")
    await amount().fill("30")
    await choice("Half off filters").getByRole("checkbox").click()
    await dashboard.sees(choice("Half off filters"), "Add the product that this reward is for.")
    for (const [title, price] of [
      ["Pour-over kettle", "12"],
      ["Paper filters", "8"],
    ]) {
      await dashboard.press("Add a product")
      await main().getByRole("combobox", { name: "Product" }).last().fill(title)
      await dashboard.page.getByRole("option", { name: title }).first().click()
      await main().getByLabel("Total price").last().fill(price)
    }
    await dashboard.sees(main(), "Left to pay$26.00Points used100Points earned26")
    await look("products")
    await main().getByLabel("Receipt number").fill("T1-1042")
    await dashboard.press("Record sale")
    await dashboard.sees(main().getByRole("alert"), "Receipt T1-1042 has already been recorded.")

    await main().getByLabel("Receipt number").fill("")
    await dashboard.page.route(PURCHASES, (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    })
    await dashboard.press("Record sale")
    await dashboard.sees(main().getByRole("alert"), "There was no answer")
    expect(dashboard.errors.splice(0)).toEqual([expect.stringContaining("ERR_FAILED")])
    expect([await amount().isDisabled(), await finder().isDisabled()]).toEqual([true, true])
    await look("unanswered")
    await dashboard.press("Try again")

    await dashboard.sees(main().getByRole("status"), "Sale recorded", "New balance451")
    expect(await purchases()).toHaveLength(2)
  })

  it("scan a voucher straight after a sale, use it by itself, and are told the second time", async () => {
    await scan(codes["A biscuit"])
    await choice("A biscuit").getByRole("checkbox", { checked: true }).waitFor()
    await dashboard.sees(main(), `The voucher for "A biscuit" is valid.`)
    await look("voucher")
    await dashboard.press("Use without a sale", choice("A biscuit"))
    await look("confirm")
    await dashboard.press("Mark as used", dashboard.dialog)
    await dashboard.sees(main().getByRole("status"), "Voucher used", "From the blue tin.")

    await dashboard.press("Next customer")
    await scan(codes["A biscuit"].toLowerCase())
    await dashboard.sees(main().getByRole("alert"), `"A biscuit" has already been used.`)
  })

  it("scan the member's code with the camera, which then turns off", async () => {
    await holdUpToCamera(dashboard.page, memberPicture)
    await dashboard.press("Next customer")
    await dashboard.press("Scan with the camera")
    await dashboard.sees(main(), "Mira Okafor", "Balance451")
    await dashboard.page.waitForFunction("!camera.active")
  })

  it("see the tier, and a sale in German", async () => {
    const { tiers } = await admin.get("/admin/tiers")
    const tier_id = tiers.find(({ name }) => name === "Gold").id
    await admin.post(`/admin/customers/${shopper.id}/tier`, { tier_id })
    const speak = async (language: string) => {
      await dashboard.page.evaluate((it) => {
        document.cookie = `lng=${it}; path=/`
        localStorage.setItem("lng", it)
      }, language)
      await dashboard.page.reload()
    }
    await speak("de")
    await main().getByLabel("E-Mail, Telefonnummer oder Code").waitFor()
    await scan(EMAIL)
    await main().getByLabel("Betrag des Verkaufs").fill("1.234,00")

    await dashboard.sees(main(), "StufeGold", "Zu zahlen1.234,00")
    await look("german")
    await speak("en")
  })

  it("are told of no match, of a non-member and of a program that is off", async () => {
    await finder().fill(EMAIL)
    await dashboard.press("Find")
    await amount().waitFor()
    await finder().fill(EMAIL.slice(1))
    await dashboard.press("Find")
    await dashboard.sees(main().getByRole("alert"), "Nobody was found")
    expect(await amount().isVisible()).toBe(false)
    await look("no-match")

    await shopper.api.post("/store/customers/me/loyalty-profile", { opted_out: true })
    await finder().fill(EMAIL.toUpperCase())
    await dashboard.press("Find")
    await dashboard.sees(main().getByRole("alert"), "is not a member")
    expect(await amount().count()).toBe(0)

    await admin.post(`${LOYALTY}/program`, { enabled: false })
    await dashboard.page.reload()
    await dashboard.sees(main().getByRole("alert"), "The loyalty program is off")
  })
})
