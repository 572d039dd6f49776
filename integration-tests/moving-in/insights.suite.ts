import { clock, expectRefusal, expectStatus, rate, shop } from "../support"
import { merge } from "../support/guests"
import { backfill, pastOrder } from "../support/moving-in"
import { createOffer, refer } from "../support/offers"
import { buyVouchers, createReward, grant, off, use, vouchersOf } from "../support/rewards"

let from: string

async function insights(query = {}) {
  const search = new URLSearchParams({ from, currency_code: "usd", ...query })
  return (await shop.admin.get(`/admin/loyalty/insights?${search}`)).insights
}

const rowOf = (rows, { id }) => rows.find((row) => row.id === id)

const basket = (value: number, redeem: object[] = [], currency_code = "usd") => ({
  currency_code,
  products: [{ sku: "A", amount: 1, value }],
  value,
  redeem,
})

const NOBODY = { customers: 0, orders: 0, revenue: 0, average_order_value: 0, repeat_rate: 0 }

// The points of earlier suites end before these spans begin.
beforeAll(() => clock.advance({ days: 45 }))

// Each test has a span of its own, which starts with it.
beforeEach(() => {
  clock.advance({ days: 1 })
  from = clock.inDays(0).slice(0, 10)
})

it("has no NaN in an empty span, and refuses what it cannot answer", async () => {
  const empty = await insights({ from: "1990-01-01", to: "1990-02-28" })

  expect(empty).toMatchObject({
    currency_code: "usd",
    redemption_rate: null,
    breakage_rate: null,
    groups: { redeemers: NOBODY, members: NOBODY, guests: NOBODY },
    discount_given: 0,
    cost: 0,
    series: [{ date: "1990-01-01" }, { date: "1990-02-01", revenue: 0 }],
  })
  expect((await shop.admin.get("/admin/loyalty/insights")).insights.currency_code).toBe("usd")
  expect(await insights({ from: "9999-12-01", to: "9999-12-31" })).toMatchObject({ revenue: 0 })
  await expectRefusal(insights({ to: "1990-01-01" }), "invalid_request", /from/)
  await expectStatus(insights({ offer_id: "lofr_none" }), 404)
})

it("tells redeemers from other members, after refunds, in one currency", async () => {
  await shop.setProgram({ rates: [rate("usd"), rate("eur")] })
  const [ann, ben, cat] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  await shop.adjust(cat, 25, { expires_at: new Date(Date.now() + 60_000) })
  await shop.recordPurchase(ann, 300.1)
  await shop.redeemAtTill(ann, basket(51.2, [{ reward_id: "points", amount: 100 }]))
  await shop.refundPurchase(await shop.recordPurchase(ben, 30), 10)
  await shop.refundPurchase(await shop.recordPurchase(ben, 40), 40)
  await shop.recordPurchase(cat, 0)
  await shop.recordPurchase(cat, 0, { order: basket(80, [], "eur") })
  clock.advance({ minutes: 2 })

  const unswept = await insights({ to: from })

  expect(unswept).toMatchObject({
    points_earned: 500,
    redemption_rate: 0.2,
    breakage_rate: 0.2,
    groups: {
      redeemers: {
        customers: 1,
        orders: 2,
        revenue: 350.3,
        average_order_value: 175.15,
        repeat_rate: 1,
      },
      members: { customers: 2, orders: 2, revenue: 20, average_order_value: 10, repeat_rate: 0 },
    },
    discount_given: 1,
    cost: 1,
    series: [{ revenue: 370.3, cost: 1 }],
  })
  await shop.sweep({ wait: false })
  expect(await insights({ to: from })).toEqual(unswept)
  expect(await insights({ currency_code: "EUR" })).toMatchObject({ revenue: 80, cost: 0 })

  await merge(ben, cat)
  await shop.container.resolve("customer").softDeleteCustomers([ann.id])
  await shop.sweep()
  expect((await insights()).groups).toMatchObject({
    redeemers: { customers: 1, revenue: 350.3 },
    members: { customers: 1, orders: 2, repeat_rate: 1 },
  })
})

it("counts a guest once, whether or not their orders earn, and as a member once they claim", async () => {
  const [guest, ann] = [shop.guest(), await shop.shopper()]
  const first = await guest.buy([{ price: 10 }])
  await shop.setProgram({ guest_earning: true })
  await guest.buy([{ price: 30 }])
  const both = { customers: 1, orders: 2, revenue: 40, repeat_rate: 1 }
  expect((await insights()).groups).toMatchObject({ guests: both, members: NOBODY })

  // As after an upgrade from a release that kept no such order.
  await shop.sql(`
    delete from loyalty_guest_order; delete from loyalty_cursor where name = 'earlier_guest_orders';
    insert into loyalty_cursor values ('earlier_guest_orders', '{"last_order_id": null}')`)
  expect(await insights()).toMatchObject({ groups: { guests: both }, guests_complete: true })

  await merge(ann, guest.email)
  await shop.refund(first, 4)
  expect((await insights()).groups).toMatchObject({
    guests: { orders: 1, revenue: 6 },
    members: { orders: 1, revenue: 30 },
  })

  await shop.transfer(first, ann)
  expect((await insights()).groups).toMatchObject({
    guests: NOBODY,
    members: { customers: 1, orders: 2, revenue: 36 },
  })
})

it("counts a guest's order from before the install after a backfill", async () => {
  const { customer } = await shop.admin.post("/admin/customers", { email: shop.guest().email })
  const order = await pastOrder(customer, 70, { daysBefore: 4_000 })
  const [{ day }] = await shop.sql(
    `select (created_at at time zone 'UTC')::date::text as day from "order" where id = ?`,
    order.id
  )
  const revenue = async () => (await insights({ from: day, to: day })).groups.guests.revenue
  shop.afterTest(() => shop.container.resolve("order").deleteOrders([order.id]))
  expect(await revenue()).toBe(0)

  await backfill({ since: day, award_points: false })

  expect(await revenue()).toBe(70)
})

it("shares an order's discount among its rewards, and lowers it with a return", async () => {
  const [five, tenth] = [
    await createReward(),
    await createReward({ point_cost: 200, benefit: off("10%", "product") }),
  ]
  const ann = await shop.shopper({ points: 1_000 })
  const cart = await ann.cart([{ price: 50, quantity: 2 }])
  await cart.redeem([use(tenth, cart.data.items[0].id), use(five)])
  const order = await cart.checkout()

  const placed = await insights()
  await shop.receiveReturn(order, { quantity: 1 })
  const halved = await insights()

  expect(rowOf(placed.rewards, five)).toEqual({
    ...{ id: five.id, name: five.name, deleted: false },
    ...{ uses: 1, customers: 1, points: 100, cost: 5, revenue: 85 },
  })
  expect(rowOf(placed.rewards, tenth)).toMatchObject({ points: 200, cost: 10, revenue: 85 })
  expect(placed).toMatchObject({ discount_given: 15, groups: { redeemers: { revenue: 85 } } })
  expect(rowOf(halved.rewards, tenth)).toMatchObject({ uses: 1, points: 100, cost: 5 })
  expect(halved).toMatchObject({ discount_given: 7.5, revenue: 42.5 })
})

it("counts a voucher's points when it is bought, and its use while it stands", async () => {
  const reward = await createReward()
  const mug = await createReward({ point_cost: null, benefit: { type: "manual" } })
  const ann = await shop.shopper({ points: 100 })
  const figures = async () => rowOf((await insights()).rewards, reward)

  await buyVouchers(ann, reward)
  expect(await figures()).toMatchObject({ uses: 0, customers: 0, points: 100, cost: 0 })
  const purchase = await shop.redeemAtTill(ann, basket(20, [use(reward)]))
  expect(await figures()).toMatchObject({ uses: 1, points: 100, cost: 5, revenue: 15 })
  await shop.refundPurchase(purchase, 15)
  expect(await figures()).toMatchObject({ uses: 0, points: 100, cost: 0, revenue: 0 })

  await shop.admin.post(`/admin/loyalty/vouchers/${(await grant(ann, mug)).id}/finalize`)
  expect(await insights({ reward_id: mug.id })).toMatchObject({
    offers: [],
    rewards: [{ uses: 1, customers: 1, points: 0, cost: 0, revenue: 0 }],
    series: [{ results: { uses: 1 } }],
  })
})

it("gives each offer its points, its vouchers' discounts and its orders, once", async () => {
  const reward = await createReward({ point_cost: null })
  const double = await createOffer({ award: { multiplier: 2 } })
  const voucher = await createOffer({
    award: { reward_id: reward.id },
    limits: { per_customer: 1 },
  })
  const referral = await createOffer({
    trigger: { type: "referral", friend_award: { points: 20 } },
  })
  const [ann, referrer] = [await shop.shopper(), await shop.shopper()]
  await refer(ann, referrer)
  await shop.recordPurchase(ann, 100)
  const [{ id: voucher_id }] = await vouchersOf(ann)
  await shop.redeemAtTill(ann, basket(45, [{ ...use(reward), voucher_id }]))
  await shop.admin.delete(`/admin/loyalty/offers/${referral.id}`)

  const { offers, cost } = await insights()

  expect([double, voucher, referral].map((offer) => rowOf(offers, offer))).toMatchObject([
    { uses: 2, customers: 1, points: 140, cost: 1.4, revenue: 140, lift: null },
    { uses: 1, customers: 1, points: 0, cost: 5, revenue: 140 },
    { uses: 1, customers: 2, points: 70, cost: 0.7, revenue: 100 },
  ])
  expect(cost).toBe(5)
})
