import { clock, expectRefusal, rate, shop, unique } from "../support"
import { createOffer, refer } from "../support/offers"
import { addTier, expectTier, nextTier, setWindow } from "../support/tiers"

describe("tiers by orders", () => {
  it("give no Silver from 3 for three orders of which one is cancelled", async () => {
    await addTier("Silver", {}, { min_orders: 3 })
    await setWindow({ basis: "orders" })
    const ann = await shop.shopper()
    await shop.recordPurchase(ann, 1)
    await shop.recordPurchase(ann, 1)
    const cart = await ann.cart([{ price: 50 }])
    expect((await cart.preview([])).tier).toMatchObject({
      current: null,
      after: { name: "Silver" },
    })
    const order = await cart.checkout()
    await expectTier(ann, "Silver")

    await shop.cancel(order)

    await expectTier(ann, null)
    expect(await nextTier(ann)).toMatchObject({
      basis: "orders",
      current_purchase_value: 2,
      next_tier_upgrade: { required_amount: 1, next_tier_min_purchase: 3 },
    })
  })

  it("lapse when an order leaves a rolling window", async () => {
    await addTier("Silver", {}, { min_orders: 2 })
    await setWindow({ basis: "orders", window: "rolling", window_days: 30 })
    const ann = await shop.shopper()
    await shop.recordPurchase(ann, 5, { occurred_at: clock.inDays(-29) })
    await shop.refundPurchase(await shop.recordPurchase(ann, 5), 4)
    expect(await nextTier(ann)).toMatchObject({
      current_tier: { name: "Silver" },
      amount_to_keep: 1,
    })

    clock.advance({ days: 1 })
    await shop.sweep()

    await expectTier(ann, null)
  })
})

describe("tiers by points", () => {
  it("count all currencies and offers, but neither adjustments nor spending", async () => {
    await shop.setProgram({ rates: [rate("usd"), rate("eur", { earn_rate: 2 })] })
    await addTier("Silver", {}, { min_points: 200 })
    await setWindow({ basis: "points", window: "calendar_year" })
    await createOffer({ trigger: { type: "action", key: "review" } })
    const ann = await shop.shopper({ points: 1_000 })
    const purchase = await shop.recordPurchase(ann, 50)
    await shop.recordPurchase(ann, 0, { order: { currency_code: "eur", value: 50 } })
    await expectTier(ann, null)

    const action = { customer_id: ann.id, key: "review", idempotency_key: unique("review") }
    await shop.admin.post("/admin/loyalty/actions", action)
    await expectTier(ann, "Silver")
    const redeem = [{ reward_id: "points" }]
    await shop.redeemAtTill(ann, { currency_code: "usd", value: 12, redeem })
    await ann.expectBalance(0)
    await expectTier(ann, "Silver")

    await shop.refundPurchase(purchase, 1)
    await expectTier(ann, null)
    expect((await nextTier(ann)).next_tier_upgrade.required_amount).toBe(1)
  })

  it("count a referrer's award for as long as the friend's order stands", async () => {
    await addTier("Silver", {}, { min_points: 50 })
    await setWindow({ basis: "points" })
    await createOffer({ trigger: { type: "referral" } })
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    await refer(bob, ann)

    const purchase = await shop.recordPurchase(bob, 10)
    await expectTier(ann, "Silver")
    await shop.refundPurchase(purchase, 10)
    await expectTier(ann, null)
  })

  it("preview a tier's award, which counts for no tier and goes with a refund", async () => {
    const silver = await addTier("Silver", {}, { min_points: 150 })
    await addTier("Gold", {}, { min_points: 300 })
    await setWindow({ basis: "points" })
    await createOffer()
    await createOffer({
      trigger: { type: "tier_reached", tier_id: silver.id },
      award: { points: 500 },
    })
    const ann = await shop.shopper()

    const body = { customer_id: ann.id, order: { currency_code: "usd", value: 110 } }
    const { points } = await shop.admin.put("/admin/loyalty/redeem/preview", body)
    const purchase = await shop.recordPurchase(ann, 110)
    expect(points.earned).toBe(110 + 50 + 500)
    await ann.expectBalance(660)
    await expectTier(ann, "Silver")

    const reversedBy = async (refund: number) =>
      (await shop.admin.post(`/admin/loyalty/purchases/${purchase.id}/preview`, { refund })).preview
        .points_reversed
    expect([await reversedBy(10), await reversedBy(11)]).toEqual([10, 511])
    await shop.refundPurchase(purchase, 11)
    await ann.expectBalance(149)
  })
})

it.each([
  { basis: "points", counted: 40 },
  { basis: "orders", counted: 1 },
])("leaves goods that a rule keeps out of tiers out of the $basis", async ({ basis, counted }) => {
  const { id: variant_id } = await shop.catalog.variant({ price: 60 })
  const rule = { name: "Stamps", match: { variant_ids: [variant_id] }, counts_for_tiers: false }
  await shop.setProgram({ product_rules: [rule] })
  await setWindow({ basis })
  const [ann, stamps] = [await shop.shopper(), { variant_id, value: 60 }]

  for (const products of [[stamps], [stamps, { sku: "A", value: 40 }]]) {
    await shop.recordPurchase(ann, 0, { order: { currency_code: "usd", products } })
  }

  await ann.expectBalance(160)
  expect((await nextTier(ann)).current_purchase_value).toBe(counted)
})

it("names the tiers that a new basis leaves without a threshold, and reassigns", async () => {
  const silver = await addTier("Silver", 100)
  await addTier("Gold", 300, { min_orders: 2 })
  await addTier("Staff", {})
  const ann = await shop.shopper()
  await shop.recordPurchase(ann, 100)

  const settings = await setWindow({ basis: "orders" })
  expect(settings.tiers_without_threshold).toEqual([{ id: silver.id, name: "Silver" }])
  await expectTier(ann, null)

  const from = (min_orders: number) => shop.admin.post(`/admin/tiers/${silver.id}`, { min_orders })
  await expectRefusal(from(2), "tier_thresholds_tie", /Gold already starts at 2 orders/)
  await from(1)
  await expectTier(ann, "Silver")
})

it("shows a shopper a tier in their language", async () => {
  const translations = { de: { name: "Silber", description: "Ab 100" }, "de-CH": { name: "Silbr" } }
  await addTier("Silver", 100, { translations, earn_multiplier: 2 })
  const ann = await shop.shopper()
  await shop.recordPurchase(ann, 100)
  const cart = (await ann.cart([{ price: 50 }])).through(
    ann.api.with({ "x-medusa-locale": "de-DE" })
  )

  const { program } = await shop.visitor.get("/store/loyalty/program?locale=de-CH")
  expect(program.tiers).toMatchObject([{ name: "Silbr", description: "Ab 100" }])
  expect((await nextTier(ann, "locale=de")).current_tier.name).toBe("Silber")
  expect((await nextTier(ann, "locale=fr")).current_tier.name).toBe("Silver")
  expect((await cart.preview([])).tier.current.name).toBe("Silber")
  expect((await cart.redeem([])).preview.tier.after.name).toBe("Silber")

  await shop.recordPurchase(ann, 10)
  const { quote } = await cart.api.get(`${cart.path}/loyalty-quote`)
  const { purchases } = await cart.api.get("/store/customers/me/loyalty-purchases")
  for (const { lines } of [quote, purchases[0]]) {
    expect(lines[0].reasons).toMatchObject([{ type: "tier", name: "Silber" }])
  }
})
