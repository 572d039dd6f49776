import type { StorefrontApp } from "./storefront-app"
import { points } from "./scenarios"
import type { SeparateStore } from "./separate-store"
import { stepsOf } from "./storefront-steps"

/** The ways through a checkout. The store has a tier Silver from 80.00, and free shipping. */
export function itChecksOutIn(app: StorefrontApp, store: SeparateStore) {
  const { tab } = app
  const { sees, text, click, flipSwitch, checkOut, adjust } = stepsOf(app, store)
  const amount = () => tab.page.getByLabel("Points to use")
  const setProgram = (body: object) => store.shop.admin.post("/admin/loyalty/program", body)

  /** Answers the variant of a new product of 50.00. */
  async function stockOnlyOne(title: string) {
    const { admin, salesChannelId, shippingProfileId } = store.shop
    const [location] = (await admin.get("/admin/stock-locations?name=Warehouse")).stock_locations
    const { inventory_item } = await admin.post("/admin/inventory-items", {
      location_levels: [{ location_id: location.id, stocked_quantity: 1 }],
    })
    const variant = {
      title: "One",
      options: { Kind: "One" },
      prices: [{ currency_code: "usd", amount: 50 }],
      manage_inventory: true,
      inventory_items: [{ inventory_item_id: inventory_item.id, required_quantity: 1 }],
    }
    const { product } = await admin.post("/admin/products", {
      title,
      status: "published",
      shipping_profile_id: shippingProfileId,
      sales_channels: [{ id: salesChannelId }],
      options: [{ title: "Kind", values: ["One"] }],
      variants: [variant],
    })
    return product.variants[0].id
  }

  it("earns on a first order, previews on the second, and pays with the points", async () => {
    const shopper = await store.shopper()
    await checkOut(shopper)
    await sees("You will earn 50 points")
    expect(await tab.toggle.count()).toBe(0)
    await click("Pay by invoice")
    await click("Place order")
    await sees("The order cost 50,", "You earned 50 points", "Spend $30.00 more to reach Silver")

    await checkOut(shopper)
    await flipSwitch()
    await sees("charges 49.5.", "50 points used-$0.50", "It takes you to Silver")
    expect(await text()).not.toContain("Total")
    await amount().fill("20")
    await sees("Total$49.80", "Not applied yet")
    await click("Apply")
    await sees("charges 49.8.")
    await click("Pay by invoice")
    await click("Place order")

    await sees("The order cost 49.8,", "You earned 49 points", "You paid with 20 points")
    await tab.sees(tab.section("Your tier"), "Silver", "You are in the highest tier")
    expect(await shopper.balance()).toBe(79)
  })

  it("goes back to payment when points change at the review step", async () => {
    await checkOut(await store.shopper({ points: 1_000 }))
    await click("Pay by invoice")
    await tab.button("Place order").waitFor()

    await flipSwitch()

    await sees("charges 40.", "Your total has changed")
    await click("Pay by invoice")
    await click("Place order")
    await sees("The order cost 40, and 40 was to pay")
  })

  it("asks for no provider while points pay for everything", async () => {
    const shopper = await store.shopper({ points: 6_000 })
    await checkOut(shopper)
    await flipSwitch()
    await sees("There is nothing left to pay", "Place order")
    await flipSwitch()
    await sees("charges 50.", "Pay by invoice")
    await flipSwitch()

    await click("Place order")

    await sees("The order cost 0, and 0 was to pay", "You paid with 5,000 points")
    expect(await shopper.balance()).toBe(1_000)
  })

  it("says that an item has sold out, and takes no points", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const items = [{ variant_id: await stockOnlyOne(`Teapot ${Date.now()}`), quantity: 1 }]
    await checkOut(shopper, items)
    await flipSwitch()
    await sees("charges 40.")
    await click("Pay by invoice")
    const rival = await store.shopper()
    await rival.checkOut(await rival.fillCart(items))

    await click("Place order")

    await tab.sees(tab.section("Review"), "An item in your cart is no longer in stock")
    expect(await shopper.balance()).toBe(1_000)
  })

  it("shows the refusal of the store's own guard", async () => {
    const shopper = await store.shopper()
    const cartId = await checkOut(shopper)
    await shopper.api.post(`/store/carts/${cartId}`, { metadata: { needs_approval: true } })
    await click("Pay by invoice")
    await click("Place order")
    await tab.sees(tab.section("Review"), "Not yet approved")
  })

  it("applies again, and pays the new total, when points were spent elsewhere", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    await checkOut(shopper)
    await flipSwitch()
    await sees("charges 40.")
    await click("Pay by invoice")
    await adjust(shopper, -400)

    await click("Place order")

    await tab.sees(tab.section("Review"), "only 600 are available")
    await tab.sees(tab.toggle, "only 600 are available", "Total$44.00")
    await click("Apply again")
    await click("Pay by invoice")
    await click("Place order")
    await sees("The order cost 44,")
  })

  it("shows a guest nothing, and lets a member take over a guest's cart", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const { cart } = await store.shop.store.post("/store/carts", {
      region_id: store.shop.regionId,
      items: store.goods(50),
    })
    const route = `/checkout?cart=${cart.id}&step=payment`
    await app.open(route, null)
    expect(await tab.page.locator("[class*=loyalty]").count()).toBe(0)

    await app.open(route, shopper)
    await click("Add to my account")
    await flipSwitch()
    await sees("charges 40.")
  })

  it("has no toggle while the program is off, except to take points off a cart", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const withPoints = await shopper.fillCart(store.goods(50))
    await shopper.redeem(withPoints, points(1_000))
    await setProgram({ enabled: false })
    try {
      await checkOut(shopper)
      expect(await tab.page.locator(".loyalty").count()).toBe(0)

      await app.open(`/checkout?cart=${withPoints}&step=payment`, shopper)
      await click("Apply again")
      await sees("charges 50.")
      await tab.toggle.waitFor({ state: "detached" })
    } finally {
      await setProgram({ enabled: true })
    }
  })
}
