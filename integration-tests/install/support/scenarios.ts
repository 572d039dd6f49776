import type { SeparateStore } from "./separate-store"

export const points = (amount: number) => [{ reward_id: "points", amount }]

/** What the plugin must do in any store. This one has a validate handler of its own. */
export function itWorksIn(store: SeparateStore) {
  it("has the sweep's indexes on Medusa's tables, from db:migrate", async () => {
    const tables = await store.rows(`
      select indrelid::regclass::text as name from pg_index
      where indisvalid and indexrelid::regclass::text ~ '^loyalty_sweep_(order|customer)' order by 1`)

    expect(tables.map(({ name }) => name).join()).toBe(
      '"order",customer,customer,customer,customer,order_transaction'
    )
  })

  it("earns on one order and redeems on the next, at the previewed total", async () => {
    const shopper = await store.shopper()
    const first = await shopper.checkOut(await shopper.fillCart(store.goods(500)))
    await shopper.waitForPurchase(first.id)
    expect(await shopper.balance()).toBe(500)

    const cart = await shopper.fillCart(store.goods(50))
    const preview = await shopper.redeem(cart, points(500))
    const second = await shopper.checkOut(cart)
    await shopper.waitForPurchase(second.id)

    expect([preview.total, second.total]).toEqual([45, 45])
    expect(await shopper.balance()).toBe(45)
  })

  it("runs the store's guard, and takes no points when that refuses", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const cart = await shopper.fillCart(store.goods(50))
    await shopper.redeem(cart, points(1_000))
    await shopper.api.post(`/store/carts/${cart}`, { metadata: { needs_approval: true } })

    await expect(shopper.checkOut(cart)).rejects.toMatchObject({ body: { code: "needs_approval" } })
    expect(await shopper.balance()).toBe(1_000)
  })

  it("runs the plugin's guard, which refuses points that were spent meanwhile", async () => {
    const shopper = await store.shopper({ points: 1_000 })
    const carts = [await shopper.fillCart(store.goods(50)), await shopper.fillCart(store.goods(50))]
    for (const cart of carts) await shopper.redeem(cart, points(1_000))
    await shopper.waitForPurchase((await shopper.checkOut(carts[0])).id)

    await expect(shopper.checkOut(carts[1])).rejects.toMatchObject({
      body: { code: "insufficient_points" },
    })
    expect(await shopper.balance()).toBe(40)
  })

  it("gives a tier, lists its member and puts its promotion on their cart", async () => {
    const { admin, currency } = store.shop
    const shopper = await store.shopper()
    const { promotion } = await admin.post("/admin/promotions", {
      code: `MEMBERS-${shopper.id}`,
      type: "standard",
      status: "active",
      application_method: {
        type: "percentage",
        value: 10,
        target_type: "order",
        allocation: "across",
      },
    })
    const { tier } = await admin.post("/admin/tiers", {
      name: "Gold",
      promo_id: promotion.id,
      tier_rules: [{ currency_code: currency, min_purchase_value: 5_000 }],
    })
    const { purchase } = await admin.post("/admin/loyalty/purchases", {
      external_id: `towards-gold-${shopper.id}`,
      customer_id: shopper.id,
      order: {
        currency_code: currency,
        products: [{ sku: "A", amount: 1, value: 5_000 }],
        value: 5_000,
      },
    })

    const order = await shopper.checkOut(await shopper.fillCart(store.goods(50)))

    expect(order.total).toBe(45)
    await shopper.waitForPurchase(order.id)
    expect(await admin.get(`/admin/tiers/${tier.id}/customers`)).toMatchObject({
      customers: [{ id: shopper.id }],
      count: 1,
    })
    // This runs twice on one database, where the first shopper must not reach the second tier.
    const refund = { amount: 5_000, idempotency_key: purchase.id }
    await admin.post(`/admin/loyalty/purchases/${purchase.id}/refunds`, refund)
    await admin.request("DELETE", `/admin/tiers/${tier.id}`)
  })
}

export function itHasCleanBooks(store: SeparateStore) {
  it("ends with a clean audit", async () => {
    const audit = await store.shop.admin.get("/admin/loyalty/audit")
    expect(audit).toMatchObject({ ok: true, problems: [] })
  })
}
