import { reconcile } from "../../src/operations/purchases/reconcile"
import { clock, PROGRAM, rate, shop, unique } from "../support"
import { pastOrder } from "../support/moving-in"
import { changeOffer, createOffer, fulfilments, offerFor } from "../support/offers"
import { createReward, ME, vouchersOf, voucherStates } from "../support/rewards"
import { addTier, expectTier, giveTier } from "../support/tiers"

const purchase = (fields = {}) => ({ type: "purchase", ...fields })

/** Previews an order of `[sku, value]` pairs, records it, and answers with the points of both. */
async function buy(shopper, ...lines: [string, number][]) {
  const order = { currency_code: "usd", products: lines.map(([sku, value]) => ({ sku, value })) }
  const { points } = await shopper.api.put("/store/redeem/preview", { order })
  const recorded = await shop.recordPurchase(shopper, 0, { order })
  expect(points.earned).toBe(recorded.earned_points + recorded.pending_points)
  return points.earned
}

it("sorts purchases by the points that they show, awards included", async () => {
  const ann = await shop.shopper()
  await shop.recordPurchase(ann, 40)
  await createOffer({ award: { points: 50 } })
  await shop.recordPurchase(ann, 10)

  const { purchases } = await ann.api.get(`${ME}/loyalty-purchases?order=-earned_points`)

  expect(purchases.map((it) => it.earned_points)).toEqual([60, 40])
})

it("awards points from a minimum, names the offer, and takes both back with a refund", async () => {
  const offer = await createOffer({
    name: "Big basket",
    translations: { de: { name: "Großer Korb" } },
    min_order_values: { usd: 100 },
  })
  const ann = await shop.shopper()
  expect(await buy(ann, ["A", 99.99])).toBe(99)

  const receipt = await shop.recordPurchase(ann, 100)
  expect(receipt).toMatchObject({
    earned_points: 150,
    awards: [{ offer_id: offer.id, points: 50 }],
  })
  expect(await offerFor(ann, offer)).toMatchObject({ fulfillment_count: 1 })

  await shop.refundPurchase(receipt, 1)
  await ann.expectHistory(
    ["earn", 99],
    ["earn", 50],
    ["earn", 100],
    ["reverse", -50],
    ["reverse", -1]
  )
  expect(await fulfilments(offer)).toBe(0)
  const names = ({ entries }) => entries.map((entry) => entry.offer?.name).filter(Boolean)
  expect(names(await ann.api.get(`${ME}/loyalty-points/history?locale=de-DE`))).toEqual([
    "Großer Korb",
    "Großer Korb",
  ])
  expect(names(await shop.admin.get(`/admin/loyalty/accounts/${ann.id}/entries`))).toEqual([
    "Big basket",
    "Big basket",
  ])
})

it("takes the best multiplier on each line, times the tier's, and rounds down once", async () => {
  const [tea, cup, pot] = [
    await shop.catalog.variant({ price: 1, name: "Tea" }),
    await shop.catalog.variant({ price: 1, name: "Cup" }),
    await shop.catalog.variant({ price: 1, name: "Pot" }),
  ]
  const { product_category } = await shop.admin.post("/admin/product-categories", {
    name: unique("Cups"),
  })
  const { collection } = await shop.admin.post("/admin/collections", { title: unique("Pots") })
  await shop.admin.post(`/admin/products/${cup.product_id}?fields=id`, {
    categories: [{ id: product_category.id }],
  })
  await shop.admin.post(`/admin/products/${pot.product_id}?fields=id`, {
    collection_id: collection.id,
  })
  const times = (multiplier, fields) =>
    createOffer({ award: { multiplier }, trigger: purchase(fields) })
  await times(3, { product_ids: [tea.product_id] })
  await times(4, { category_ids: [product_category.id] })
  const outdone = await times(1.5, { collection_ids: [collection.id] })
  await times(2, { collection_ids: [collection.id], product_ids: [tea.product_id] })
  const ann = await shop.shopper()
  await giveTier(ann, await addTier("Gold", 9_999, { earn_multiplier: 1.5 }))

  // (30.90 + 41.20 + 20.60 + 10.30) x 1.5
  expect(await buy(ann, [tea.sku, 10.3], [cup.sku, 10.3], [pot.sku, 10.3], ["B", 10.3])).toBe(154)
  expect(await buy(ann, ["B", 10])).toBe(15)
  expect(await fulfilments(outdone)).toBe(0)
})

it("doubles points on the weekdays of the program's time zone", async () => {
  await shop.setProgram({ time_zone: "Asia/Tokyo" })
  const offer = await createOffer({
    award: { multiplier: 2 },
    trigger: purchase({ weekdays: ["saturday", 0] }),
  })
  const ann = await shop.shopper()
  const earned = async (occurred_at) =>
    (await shop.recordPurchase(ann, 10, { occurred_at })).earned_points

  expect(await earned("2025-01-03T14:59:00Z")).toBe(10)
  expect(await earned("2025-01-05T15:00:00Z")).toBe(10)
  expect(await earned("2025-01-03T15:00:00Z")).toBe(20)
  expect((await ann.history())[0].offer.id).toBe(offer.id)
})

it("keeps to its sales channel, and to currencies that earn and have its minimum", async () => {
  await shop.setProgram({ rates: [rate("usd"), rate("eur")] })
  const sales_channel_id = shop.catalog.salesChannelId
  const offer = await createOffer({
    sales_channel_ids: [sales_channel_id],
    min_order_values: { usd: 1, gbp: 1 },
  })
  const ann = await shop.shopper()

  await shop.recordPurchase(ann, 10)
  for (const currency_code of ["eur", "gbp"]) {
    await shop.recordPurchase(ann, 0, { sales_channel_id, order: { currency_code, value: 10 } })
  }
  expect(await fulfilments(offer)).toBe(0)
  expect((await shop.recordPurchase(ann, 10, { sales_channel_id })).earned_points).toBe(60)
})

it("pays for a first order once, not for a free one, and anew if it is undone", async () => {
  await createOffer({ trigger: purchase({ first_purchase: true }) })
  const ann = await shop.shopper()

  expect(await buy(ann, ["A", 0])).toBe(0)
  await shop.refundPurchase(await shop.recordPurchase(ann, 10), 10)
  expect([await buy(ann, ["A", 10]), await buy(ann, ["A", 10])]).toEqual([60, 10])
  await ann.expectBalance(70)
})

it("awards exactly five of twenty orders at once, and the next when one is undone", async () => {
  const offer = await createOffer({ limits: { global: 5 } })
  const shoppers = await Promise.all(Array.from({ length: 20 }, () => shop.shopper()))

  const receipts = await Promise.all(shoppers.map((shopper) => shop.recordPurchase(shopper, 10)))

  const won = receipts.filter(({ earned_points }) => earned_points === 60)
  const lost = receipts.filter(({ earned_points }) => earned_points === 10)
  expect([won.length, lost.length, await fulfilments(offer)]).toEqual([5, 15, 5])
  await shop.refundPurchase(won[0], 10)
  expect((await shop.refundPurchase(lost[0], 1)).earned_points).toBe(9)
  expect([await buy(shoppers[0], ["A", 10]), await buy(shoppers[0], ["A", 10])]).toEqual([60, 10])
})

it("gives a voucher for every third visit, and takes it back with any of the three", async () => {
  const reward = await createReward({ point_cost: null })
  const offer = await createOffer({
    trigger: { type: "visits", threshold: 3 },
    award: { reward_id: reward.id },
  })
  const ann = await shop.shopper()
  const first = await shop.recordPurchase(ann, 5)
  await shop.recordPurchase(ann, 5)
  expect((await offerFor(ann, offer)).progress).toMatchObject({
    current: 2,
    target: 3,
    remaining: 1,
  })

  await shop.recordPurchase(ann, 5)
  expect(await vouchersOf(ann)).toMatchObject([{ source: "offer", state: "available" }])
  await shop.refundPurchase(first, 5)
  expect(await voucherStates(ann)).toEqual(["canceled"])
  expect(await offerFor(ann, offer)).toMatchObject({
    fulfillment_count: 0,
    progress: { current: 2 },
  })
})

it("keeps a used voucher counted, and takes it back once it is unused again", async () => {
  const reward = await createReward({ point_cost: null })
  const trigger = purchase({ first_purchase: true })
  const offer = await createOffer({ trigger, award: { reward_id: reward.id } })
  const ann = await shop.shopper()
  const first = await shop.recordPurchase(ann, 20)
  const sent = { currency_code: "usd", value: 20, redeem: [{ reward_id: reward.id }] }
  const { order } = await ann.api.put("/store/redeem/preview", { order: sent })
  const second = await shop.recordPurchase(ann, 0, { order })

  await shop.refundPurchase(first, 20)
  expect([await voucherStates(ann), await fulfilments(offer)]).toEqual([["used"], 1])
  await shop.refundPurchase(second, 15)
  expect(await shop.sweep()).toMatchObject({ awards_reclaimed: 1 })
  expect([await voucherStates(ann), await fulfilments(offer)]).toEqual([["canceled"], 0])
})

it("pays for every 100 spent, carries the rest over, and keeps old awards when the threshold moves", async () => {
  const offer = await createOffer({ trigger: { type: "spend", thresholds: { usd: 100 } } })
  const ann = await shop.shopper()

  expect([await buy(ann, ["A", 70]), await buy(ann, ["A", 160.5])]).toEqual([70, 260])
  expect((await offerFor(ann, offer)).progress).toEqual({
    current: 30.5,
    target: 100,
    remaining: 69.5,
    currency_code: "usd",
  })
  await changeOffer(offer, { trigger: { type: "spend", thresholds: { usd: 40 } } })
  expect(await buy(ann, ["A", 10])).toBe(60)
})

it("holds points and vouchers for as long as the order's own points", async () => {
  await shop.setProgram({ pending_days: 7, rates: [rate("usd", { earn_rate: 0 })] })
  await createOffer()
  await createOffer({ award: { reward_id: (await createReward()).id } })
  const ann = await shop.shopper()

  expect(await buy(ann, ["A", 10])).toBe(50)
  await shop.refundPurchase(await shop.recordPurchase(ann, 10), 10)
  await ann.expectBalance(0, { pending: 50 })
  expect(await voucherStates(ann)).toEqual([])

  clock.advance({ days: 7 })
  expect(await shop.sweep()).toMatchObject({ points_released: 50 })
  await ann.expectHistory(["earn", 50])
  expect(await voucherStates(ann)).toEqual(["available"])
})

it("follows a Medusa order from its preview through a return and a transfer", async () => {
  const tea = await shop.catalog.variant({ price: 30 })
  await createOffer({
    award: { multiplier: 3 },
    trigger: purchase({ product_ids: [tea.product_id] }),
  })
  const bonus = await createOffer({ limits: { global: 1 } })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const cart = await ann.cart([{ price: 30, quantity: 2 }, { price: 10 }])
  expect((await cart.preview([])).points).toMatchObject({ earned: 240, balance_after: 240 })

  const order = await shop.events.double(() => cart.checkout())
  await ann.expectBalance(240)
  await changeOffer(bonus, { award: { points: 7 }, discontinued: true })
  await shop.receiveReturn(order, { price: 30, quantity: 1 })
  await ann.expectBalance(150)

  await shop.transfer(order, bob)
  await ann.expectBalance(0)
  await bob.expectBalance(150)
  expect(await offerFor(bob, bonus)).toMatchObject({ fulfillment_count: 1 })
})

it("gives nothing for an order from before the offer, and takes back a cancelled one's", async () => {
  const ann = await shop.shopper()
  await shop.events.drop(() => ann.buy([{ price: 10 }]))
  const offer = await createOffer()
  await shop.sweep()
  await ann.expectBalance(10)

  const order = await ann.buy([{ price: 10 }])
  await ann.expectBalance(70)
  await shop.cancel(order)
  await ann.expectBalance(10)
  expect(await fulfilments(offer)).toBe(0)
})

it("shows in the audit when awards and the books disagree", async () => {
  const offer = await createOffer()
  await shop.recordPurchase(await shop.shopper(), 10)
  const set = (n) =>
    shop.sql("update loyalty_award set times = ?, given = ? where offer_id = ?", n, n, offer.id)
  shop.afterTest(() => set(1))

  await set(2)

  expect((await shop.audit()).problems.map(({ code }) => code)).toEqual([
    "offer_count_differs_from_awards",
    "awards_differ_from_entries",
    "purchase_differs_from_awards",
  ])
})

it("gives nothing for backfilled orders or their tier, but counts them as a first order", async () => {
  await createOffer()
  await createOffer({ trigger: purchase({ first_purchase: true }), award: { points: 7 } })
  await createOffer({
    trigger: { type: "tier_reached", tier_id: (await addTier("Silver", 100)).id },
  })
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const { id } = await pastOrder(ann, 150)
  await pastOrder(bob, 5)

  // A sweep that meets the order while its backfill is still running.
  await reconcile(shop.container, { order_id: id }, { backfilled: PROGRAM })
  await shop.sweep()

  await expectTier(ann, "Silver")
  await ann.expectHistory(["earn", 150])
  expect(await buy(bob, ["A", 10])).toBe(60)
})
