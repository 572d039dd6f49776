import { clock, shop } from "../support"

const about = ({ id }, name) => shop.events.named(name).filter((event) => event.customer_id === id)

it("announces every change of balance once, with the entry", async () => {
  const shopper = await shop.shopper()
  await shop.adjust(shopper, 500, { expires_at: clock.inDays(60) })
  const order = await shopper.buy([{ price: 26 }], { points: 500 })
  await shop.cancel(order)
  expect(about(shopper, "loyalty.balance_changed")).toHaveLength(5)

  clock.advance({ days: 61 })
  await shop.sweep()
  await shop.sweep()

  const entries = (await shopper.history()).reverse()
  expect(entries.map(({ type }) => type).sort()).toEqual([
    "adjust",
    "earn",
    "expire",
    "redeem",
    "restore",
    "reverse",
  ])
  expect(about(shopper, "loyalty.balance_changed")).toMatchObject(
    entries.map(({ id, type, points, balance_after, order_id }) => ({
      entry_id: id,
      type,
      points,
      balance_after,
      order_id,
    }))
  )
})

it("warns once, 14 days before points expire, and only of those that are left", async () => {
  const shopper = await shop.shopper()
  const expires_at = clock.inDays(30)
  await shop.adjust(shopper, 500, { expires_at })
  await shop.adjust(shopper, -200)

  clock.advance({ days: 15 })
  await shop.sweep()
  expect(about(shopper, "loyalty.points_expiring")).toEqual([])

  clock.advance({ days: 1 })
  await shop.sweep()
  await shop.sweep()
  expect(JSON.parse(JSON.stringify(about(shopper, "loyalty.points_expiring")))).toEqual([
    { customer_id: shopper.id, points: 300, expires_at },
  ])
})

it("warns again when a postponed end draws near", async () => {
  await shop.setProgram({ expiry: { mode: "inactivity", days: 30 } })
  const shopper = await shop.shopper()

  for (const value of [100, 50]) {
    await shop.recordPurchase(shopper, value)
    clock.advance({ days: 20 })
    await shop.sweep()
  }

  expect(about(shopper, "loyalty.points_expiring")).toMatchObject([
    { points: 100 },
    { points: 150 },
  ])
})
