import { existsSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { itCanBeRemoved, itSurvivesDbGenerate } from "./support/maintenance"
import { packPlugin } from "./support/plugin-package"
import { itHasCleanBooks, itWorksIn, points } from "./support/scenarios"
import { SeparateStore } from "./support/separate-store"

const store = new SeparateStore()

beforeAll(async () => {
  await store.create("2.21.1", ["loyalty-plugin"])
  await store.install(await packPlugin())
  await store.open()
})
afterAll(() => store.close())

async function issueGiftCard(value: number) {
  const { gift_card } = await store.shop.admin.post("/admin/gift-cards", {
    currency_code: "usd",
    value,
  })
  return gift_card.code
}

function applyGiftCard(shopper, cart: string, code: string) {
  return shopper.api.post(`/store/carts/${cart}/gift-cards`, { code })
}

/** Checks out, and answers who paid what. */
async function settle(shopper, cart: string) {
  const { id } = await shopper.checkOut(cart)
  const purchase = await shopper.waitForPurchase(id)
  const { order } = await store.shop.admin.get(`/admin/orders/${id}?fields=total,credit_line_total`)
  return {
    total: order.total,
    giftCard: order.credit_line_total,
    spent: purchase.spent_points,
    earned: purchase.earned_points,
  }
}

describe("a store on Medusa 2.21.1 with Medusa's gift-card plugin", () => {
  it("has one Medusa, of that version", () => {
    expect(store.versionOf("@medusajs/framework")).toBe("2.21.1")
    expect(existsSync(store.packageDir("medusa-plugin-loyalty/node_modules/@medusajs"))).toBe(false)
  })

  it("joins every step that it needs on that version", () => {
    expect(store.log).toContain("Server is ready")
    expect(store.log).not.toContain("medusa-plugin-loyalty cannot")
  })

  itWorksIn(store)

  it("takes points and then a gift card on one cart, and earns on what the card paid", async () => {
    const shopper = await store.shopper({ points: 2_000 })
    const cart = await shopper.fillCart(store.goods(100))
    await shopper.redeem(cart, points(2_000))
    await applyGiftCard(shopper, cart, await issueGiftCard(30))

    expect(await settle(shopper, cart)).toEqual({
      total: 50,
      giftCard: 30,
      spent: 2_000,
      earned: 80,
    })
    expect(await shopper.balance()).toBe(80)
  })

  it("previews what is left to pay on a cart that already has a gift card", async () => {
    const shopper = await store.shopper({ points: 2_000 })
    const cart = await shopper.fillCart(store.goods(100))
    await applyGiftCard(shopper, cart, await issueGiftCard(30))
    const preview = await shopper.redeem(cart, points(2_000))

    expect(await settle(shopper, cart)).toEqual({
      total: 50,
      giftCard: 30,
      spent: 2_000,
      earned: 80,
    })
    expect(preview.total).toBe(50)
  })

  it("takes less from a gift card when points leave less to pay", async () => {
    const shopper = await store.shopper({ points: 2_000 })
    const cart = await shopper.fillCart(store.goods(100))
    await applyGiftCard(shopper, cart, await issueGiftCard(90))
    const preview = await shopper.redeem(cart, points(2_000))

    expect(await settle(shopper, cart)).toEqual({
      total: 0,
      giftCard: 80,
      spent: 2_000,
      earned: 80,
    })
    expect(preview.total).toBe(0)
  })

  it("issues a real gift card as a reward, for points from paid orders only", async () => {
    const { reward } = await store.shop.admin.post("/admin/loyalty/rewards", {
      name: "Ten dollars",
      point_cost: 100,
      benefit: { type: "gift_card", amounts: { usd: 10 } },
    })
    const shopper = await store.shopper({ points: 100 })
    await settle(shopper, await shopper.fillCart(store.goods(100)))
    const redeem = () =>
      shopper.api.post("/store/customers/me/redemptions", { reward_id: reward.id })

    const { redemption } = await redeem()

    const [voucher] = redemption.vouchers
    expect(redemption).toMatchObject({ state: "fulfilled", returnable: false })
    const { gift_card } = await store.shop.admin.get(`/admin/gift-cards/${voucher.gift_card.id}`)
    expect(gift_card).toMatchObject({ code: voucher.code, value: 10, currency_code: "usd" })
    await expect(redeem()).rejects.toMatchObject({ body: { code: "insufficient_points" } })
    const cart = await shopper.fillCart(store.goods(50))
    await applyGiftCard(shopper, cart, voucher.code)
    expect(await settle(shopper, cart)).toMatchObject({ total: 40, giftCard: 10 })
  })

  it("issues a real gift card as an offer's award", async () => {
    const { admin } = store.shop
    const { reward } = await admin.post("/admin/loyalty/rewards", {
      name: "Five dollars",
      point_cost: 1_000,
      benefit: { type: "gift_card", amounts: { usd: 5 } },
    })
    await admin.post("/admin/loyalty/offers", {
      name: "Thanks for a review",
      trigger: { type: "action", key: "review" },
      award: { reward_id: reward.id },
    })
    const shopper = await store.shopper()

    await admin.post("/admin/loyalty/actions", {
      customer_id: shopper.id,
      key: "review",
      idempotency_key: "review-1",
    })

    // The sweep would issue it only after minutes.
    const read = async () => (await shopper.api.get("/store/customers/me/vouchers")).vouchers[0]
    for (let tries = 0; tries < 300 && !(await read()).gift_card.id; tries++) await sleep(100)
    const cart = await shopper.fillCart(store.goods(50))
    await applyGiftCard(shopper, cart, (await read()).code)
    expect(await settle(shopper, cart)).toMatchObject({ total: 45, giftCard: 5, spent: 0 })
  })

  itHasCleanBooks(store)
})

describe('that store with hooks: "manual", whose repricing hook the gift-card plugin has', () => {
  beforeAll(() => store.restart(async () => store.configure({ hooks: "manual" })))

  it("fits the points and then the gift card to a changed cart, and takes the points", async () => {
    const shopper = await store.shopper({ points: 8_000 })
    const cart = await shopper.fillCart(store.goods(150))
    await shopper.redeem(cart, points(8_000))
    await applyGiftCard(shopper, cart, await issueGiftCard(30))
    const [line] = (await shopper.api.get(`/store/carts/${cart}`)).cart.items

    await shopper.api.post(`/store/carts/${cart}/line-items/${line.id}`, { quantity: 1 })

    expect(await settle(shopper, cart)).toEqual({ total: 0, giftCard: 0, spent: 5_000, earned: 0 })
    expect(await shopper.balance()).toBe(3_000)
  })
})

describe("that store's upkeep", () => {
  itSurvivesDbGenerate(store)
  itCanBeRemoved(store)
})
