import { shop, unique } from "../support"
import { createOffer, refer } from "../support/offers"
import { buyVouchers, createReward } from "../support/rewards"
import { addTier } from "../support/tiers"

const program = async () => (await shop.visitor.get("/store/loyalty/program")).program

it("names the order, the receipt and the reward of each entry in the history", async () => {
  const [shopper, other] = [await shop.shopper(), await shop.shopper()]
  const translations = { de: { name: "Becher" } }
  const reward = await createReward({ name: "Mug", point_cost: 30, translations })
  const order = await shopper.buy([{ price: 50 }])
  const { external_id } = await shop.recordPurchase(shopper, 20)
  await buyVouchers(shopper, reward)
  const german = shopper.api.with({ "x-medusa-locale": "de-DE" })

  expect((await german.get("/store/customers/me/loyalty-points/history")).entries).toMatchObject([
    { points: -30, reward: { id: reward.id, name: "Becher" }, order_display_id: null },
    { points: 20, reward: null, order_display_id: null, external_id },
    { points: 50, reward: null, order_display_id: order.display_id, external_id: null },
  ])

  await shop.transfer(order, other)
  await shop.sweep()
  expect((await shopper.history()).map((entry) => entry.order_display_id)).toEqual([
    null,
    null,
    null,
    null,
  ])
  expect(await other.history()).toMatchObject([{ order_display_id: order.display_id }])
})

it("tells a referrer nothing of the friend's purchase", async () => {
  await createOffer({ name: "Friends", trigger: { type: "referral" } })
  const [referrer, friend] = [await shop.shopper(), await shop.shopper()]
  await refer(friend, referrer)
  await shop.recordPurchase(friend, 20)

  expect(await referrer.history()).toMatchObject([
    { offer: { name: "Friends" }, purchase_id: null, external_id: null, order_display_id: null },
  ])
})

it("shows visitors what a tier's active promotion takes off, but not its code", async () => {
  const { id, code } = await shop.catalog.promotion({ percent: 5 })
  await addTier("Gold", 1_000, { promo_id: id })
  const shown = await program()

  expect(shown.tiers).toMatchObject([
    { name: "Gold", discount: { type: "percentage", value: 5, has_conditions: false } },
  ])
  expect(JSON.stringify(shown)).not.toContain(code)

  await shop.admin.post(`/admin/promotions/${id}`, { status: "inactive" })
  expect((await program()).tiers).toMatchObject([{ discount: null }])
})

it("tells a storefront whether the program runs on its channel", async () => {
  const { sales_channel } = await shop.admin.post("/admin/sales-channels", { name: unique("Till") })
  expect(await program()).toMatchObject({ on_this_channel: true, notification_kinds: [] })

  await shop.setProgram({ sales_channel_ids: [sales_channel.id] })

  expect(await program()).toMatchObject({ on_this_channel: false })
})
