import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"
import { createProducts } from "../../../demo/shop"
import { points } from "./scenarios"
import type { SeparateStore } from "./separate-store"

/** Stands in for a mailing tool. Open it before the store, which reads its address at boot. */
export class MailingTool {
  private readonly contacts = new Map<string, object>()
  private readonly server = createServer(async (request, response) => {
    const { email, ...fields } = (await json(request)) as { email: string }
    this.contacts.set(email, fields)
    response.end()
  })

  async open() {
    await once(this.server.listen(0, "127.0.0.1"), "listening")
    process.env.MAILING_TOOL_URL = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
  }

  close() {
    delete process.env.MAILING_TOOL_URL
    this.server.close()
  }

  async expectContact(email: string, fields: object) {
    const hasArrived = () => JSON.stringify(this.contacts.get(email)) === JSON.stringify(fields)
    for (let tries = 0; tries < 300 && !hasArrived(); tries++) await sleep(100)
    expect(this.contacts.get(email)).toEqual(fields)
  }
}

/** The recipes of docs/extending.md, which are files of this store. */
export function itRunsTheRecipes(store: SeparateStore, mailingTool: MailingTool) {
  const admin = () => store.shop.admin
  let variant_id: string
  let brand

  beforeAll(async () => {
    const variants = [{ title: "Standard", sku: "ACME-PAN", price: 30 }]
    ;[variant_id] = (await createProducts(store.shop, [{ title: "Pan", variants }])).values()
    const [{ product_id }] = await store.rows(
      `select product_id from product_variant where sku = 'ACME-PAN'`
    )
    ;({ brand } = await admin().post("/admin/brands", {
      name: "Acme",
      double_points: true,
      product_id,
    }))
  })

  it("doubles a brand's points in the preview, the order and a till: 50 + 2 x 30", async () => {
    const shopper = await store.shopper()
    const cart = await shopper.fillCart([...store.goods(50), { variant_id, quantity: 1 }])
    const preview = await shopper.redeem(cart, [])
    const ordered = await shopper.waitForPurchase((await shopper.checkOut(cart)).id)
    const products = [
      { sku: "KETTLE", value: 50 },
      { sku: "ACME-PAN", value: 30 },
    ]
    const { purchase } = await admin().post("/admin/loyalty/purchases", {
      external_id: "acme-receipt",
      customer_id: shopper.id,
      order: { products },
    })

    expect([preview.points.earned, ordered.earned_points, purchase.earned_points]).toEqual([
      110, 110, 110,
    ])
  })

  it("refuses the redemptions of a customer under review, and lets them take points off", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const cart = await shopper.fillCart(store.goods(50))
    await shopper.redeem(cart, points(100))
    await admin().post(`/admin/customers/${shopper.id}`, { metadata: { under_review: true } })
    const refusal = { status: 400, body: { code: "under_review" } }

    await expect(shopper.redeem(cart, points(500))).rejects.toMatchObject(refusal)
    await expect(
      shopper.api.post(`/store/carts/${cart}/loyalty-points`, { points: 500 })
    ).rejects.toMatchObject(refusal)
    await expect(
      shopper.api.post("/store/customers/me/redemptions", { reward_id: "any" })
    ).rejects.toMatchObject(refusal)

    expect((await shopper.api.get(`/store/carts/${cart}`)).cart.total).toBe(49)
    expect((await shopper.redeem(cart, [])).total).toBe(50)
  })

  it("sends a member's balance and tier to the mailing tool", async () => {
    const shopper = await store.shopper({ points: 300 })
    const { email } = (await shopper.api.get("/store/customers/me")).customer
    await mailingTool.expectContact(email, { points: 300, tier: null })

    const { tier } = await admin().post("/admin/tiers", {
      name: "Gold",
      tier_rules: [{ currency_code: "usd", min_purchase_value: 1_000_000 }],
    })
    await admin().post(`/admin/customers/${shopper.id}/tier`, { tier_id: tier.id })

    await mailingTool.expectContact(email, { points: 300, tier: "Gold" })
  })

  it("links a reward to a brand from additional_data, and shows shoppers none of it", async () => {
    const create = (additional_data: object) =>
      admin().post("/admin/loyalty/rewards", {
        name: "Acme apron",
        benefit: { type: "manual" },
        additional_data,
      })
    await expect(create({ brand_id: 7 })).rejects.toMatchObject({
      body: {
        code: "invalid_request",
        message: expect.stringContaining("additional_data.brand_id"),
      },
    })
    const { reward } = await create({ brand_id: brand.id })
    const shopper = await store.shopper()
    const { voucher } = await admin().post("/admin/loyalty/vouchers", {
      customer_id: shopper.id,
      reward_id: reward.id,
    })

    const query = "fields=name,loyalty_rewards.name,loyalty_rewards.vouchers.code"
    expect((await admin().get(`/admin/brands?${query}`)).brands).toMatchObject([
      { loyalty_rewards: [{ name: "Acme apron", vouchers: [{ code: voucher.code }] }] },
    ])
    expect((await shopper.api.get(`/store/brands?${query}`)).brands).toEqual([
      { id: brand.id, name: "Acme" },
    ])
  })
}
