import type { ServerResponse } from "node:http"
import { readQrCode } from "../../browser/support/qr-codes"
import type { StorefrontApp } from "./storefront-app"
import type { SeparateStore } from "./separate-store"
import { stepsOf } from "./storefront-steps"

const UNAVAILABLE = "could not be loaded"
const LOYALTY_ROUTES = /\/redeem|\/loyalty|\/customers\/me\//

/** The store sells the rewards "Five off" and "Free shipping" for 400 points each. */
export function itHasAnAccountPageIn(app: StorefrontApp, store: SeparateStore) {
  const { tab } = app
  const { sees, text, click, checkOut } = stepsOf(app, store)

  it("sells a voucher, shows it, and takes it at checkout", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    await app.open("/account", shopper)
    await tab.sees(tab.section("Your points"), "1,000 points", "Worth $10.00")
    expect(await text()).not.toContain("birthday")

    await click("Redeem: Five off")

    await tab.sees(tab.section("Your points"), "600 points")
    const [{ code }] = (await shopper.api.get("/store/customers/me/vouchers")).vouchers
    await tab.sees(tab.section("Your vouchers"), "Five off", code)
    expect(await readQrCode(tab.section("Your vouchers").getByRole("img"))).toBe(code)
    expect(await readQrCode(tab.section("Your member code").getByRole("img"))).toBe(shopper.id)
    await checkOut(shopper)
    await click("Use: Five off")
    await sees("charges 45.", "With your voucher")
  })

  it("says that a reward for shipping saves nothing where shipping is free", async () => {
    const shopper = await store.shopper({ points: 400 })
    const item = tab.page.getByRole("listitem").filter({ hasText: "Free shipping" })
    await checkOut(shopper)
    await tab.sees(item, "400 points", "Saves nothing on this cart")
    await app.open("/account", shopper)
    await click("Redeem: Free shipping")
    await tab.sees(tab.section("Your vouchers"), "Free shipping")

    await checkOut(shopper)

    await tab.sees(item, "With your voucher", "Saves nothing on this cart")
    expect(await tab.button("Use: Free shipping").isDisabled()).toBe(true)
  })

  it("shows a guest the program, what a product earns, and what joining would bring", async () => {
    const cartId = await (await store.shopper()).fillCart(store.goods(50))
    await app.open(`/cart?cart=${cartId}`, null)
    await sees("Join and earn 50 points with this order")
    await tab.page.locator(".loyalty-product").first().waitFor()

    await app.open("/loyalty", null)
    await sees("Earn 1 point for every", "Five off", "Join for free")
  })

  it("asks a guest to sign in", async () => {
    await app.open("/account", null)
    await sees("Please sign in")
  })
}

export function itSurvivesFailingCallsIn(app: StorefrontApp, store: SeparateStore) {
  const { tab, proxy } = app
  const { sees, text, click, flipSwitch, checkOut } = stepsOf(app, store)
  const crash = (response: ServerResponse) => response.writeHead(500).end()
  afterEach(() => (proxy.fault = null))

  it.each([
    ["answer 500", crash],
    ["are missing", (response: ServerResponse) => response.writeHead(404).end()],
    ["drop the connection", (response: ServerResponse) => response.destroy()],
  ])("keeps its pages and takes an order when the loyalty routes %s", async (_, answer) => {
    const shopper = await store.shopper({ points: 1_000 })
    proxy.fault = { path: LOYALTY_ROUTES, answer }

    await app.open("/account", shopper)
    await sees("Your account", UNAVAILABLE)
    await checkOut(shopper)
    await sees(UNAVAILABLE)
    await click("Pay by invoice")
    await click("Place order")
    await sees("The order cost 50,")
  })

  it("keeps its pages when the loyalty routes answer what the kit cannot show", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const headers = { "content-type": "application/json" }
    proxy.fault = { path: LOYALTY_ROUTES, answer: (it) => it.writeHead(200, headers).end("{}") }

    await app.open("/account", shopper)
    await sees("Your account", UNAVAILABLE)
    await checkOut(shopper)
    await sees("charges 50.", UNAVAILABLE)

    // React logs what a boundary catches.
    expect(tab.errors.splice(0)).toContainEqual(expect.stringContaining("TypeError"))
  })

  it("goes on without a loyalty route that never answers", async () => {
    proxy.fault = { path: LOYALTY_ROUTES, answer: () => undefined }
    await checkOut(await store.shopper())
    await sees("charges 50.", UNAVAILABLE)
  })

  it("sells no voucher while vouchers cannot be listed, and shows the rest", async () => {
    proxy.fault = { path: /\/vouchers/, answer: crash }
    await app.open("/account", await store.shopper({ points: 1_000 }))
    await sees(UNAVAILABLE, "1,000 points", "History")
    expect(await text()).not.toContain("Five off")
  })

  it("says that applying points failed, and can try again", async () => {
    await checkOut(await store.shopper({ points: 1_000 }))
    proxy.fault = { path: /\/redeem\/preview/, answer: crash }
    await flipSwitch()
    await tab.sees(tab.toggle, "That did not work")
    proxy.fault = null
    await flipSwitch()
    await sees("charges 40.")
  })
}
