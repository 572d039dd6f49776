import { NO_PAYMENT } from "../../src/core/pricing/payment"
import { sweepWorkflow } from "../../src/workflows"
import { clock, rate, shop } from "../support"

const unheardOf = (shopper, options = {}) =>
  shop.events.drop(() => shopper.buy([{ price: 100 }], options))

beforeEach(() => shop.sweep())

it("settles an order whose event never came, after five minutes and at its own rates", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  await unheardOf(shopper, { points: 1_000 })
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 2 })] })

  await shop.sweep({ wait: false })
  await shopper.expectBalance(0)

  expect(await shop.sweep()).toMatchObject({ failures: [] })
  await shopper.expectHistory(["adjust", 1_000], ["redeem", -1_000], ["earn", 90])
  expect(await shop.sweep()).toMatchObject({ orders_reconciled: 0, holds_settled: 0 })
})

it("finds a refund, a return and a cancellation whose events were lost", async () => {
  const shopper = await shop.shopper()
  const buy = () => shopper.buy([{ price: 50, quantity: 2 }], { card: { status: "captured" } })
  const [refunded, returned, cancelled] = [await buy(), await buy(), await buy()]
  const parcel = await shop.requestReturn(returned, { quantity: 1 })
  await shop.sweep()

  await shop.events.drop(async () => {
    await shop.refund(refunded, 30)
    await shop.receive(parcel)
    await shop.cancel(cancelled)
  })
  await shopper.expectBalance(300)
  await shop.sweep()

  await shopper.expectBalance(70 + 50)
})

it("finds a capture whose event was lost", async () => {
  await shop.setProgram({ release_on: "paid" })
  const shopper = await shop.shopper()
  const order = await shopper.buy([{ price: 100 }])
  await shop.sweep()

  await shop.events.drop(() => shop.capture(order))
  await shop.sweep()

  await shopper.expectBalance(100)
})

it("does each thing once when several run at the same time", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  await unheardOf(shopper, { points: 1_000 })
  await shop.adjust(shopper, 7, { expires_at: clock.inDays(1) })
  await shop.setProgram({ pending_days: 1 })
  await shop.recordPurchase(shopper, 20)
  clock.advance({ days: 2 })

  const sweeps = await Promise.all([1, 2, 3, 4].map(() => shop.sweep({ wait: false })))

  expect(sweeps.flatMap((sweep) => sweep.failures)).toEqual([])
  expect((await shopper.history()).map((entry) => entry.points).sort((a, b) => a - b)).toEqual([
    -1_000, -7, 7, 20, 90, 1_000,
  ])
  const announced = shop.events.named("loyalty.balance_changed").map((event) => event.entry_id)
  expect(new Set(announced).size).toBe(announced.length)
})

it("goes on past a bad order, reports it, and takes it up again", async () => {
  const shopper = await shop.shopper()
  const bad = await unheardOf(shopper)
  await unheardOf(shopper)
  const mend = () => shop.sql("alter table loyalty_purchase drop constraint if exists bad_order")
  await shop.sql(
    `alter table loyalty_purchase add constraint bad_order check (order_id <> '${bad.id}')`
  )
  shop.afterTest(mend)

  const { failures } = await shop.sweep()

  expect(failures).toEqual([
    { subject: expect.stringContaining(bad.id), message: expect.stringContaining("bad_order") },
  ])
  expect(JSON.stringify((await shop.audit()).problems)).toContain(bad.id)
  const status = async () => (await shop.admin.get("/admin/loyalty/sweep")).sweep
  const failed = await status()
  expect(failed.failures).toEqual(failures)
  await shopper.expectBalance(100)

  await mend()
  clock.advance({ days: 1 })
  expect((await shop.sweep()).failures).toEqual([])
  await shopper.expectBalance(200)
  const mended = await status()
  expect(mended.failures).toEqual([])
  expect(Date.parse(mended.last_run_at) - Date.parse(failed.last_run_at)).toBeGreaterThan(86e6)
})

it("releases a hold whose checkout died before its order, but not a young one", async () => {
  const shopper = await shop.shopper({ points: 1_000 })
  const hold = {
    cart_id: "cart_dead",
    customer_id: shopper.id,
    payment: { ...NO_PAYMENT, goods: 400 },
  }
  await shop.container.resolve("loyalty_program").holds.take(hold, new Date())

  await shop.sweep({ wait: false })
  await shopper.expectBalance(600)

  expect(await shop.sweep()).toMatchObject({ holds_settled: 1 })
  await shopper.expectBalance(1_000)
  await shopper.expectHistory(["adjust", 1_000])
})

it("stops after a batch when its time is up, and goes on from there", async () => {
  const shopper = await shop.shopper()
  const items = [{ title: "A", unit_price: 1, quantity: 1 }]
  const orders = Array.from({ length: 105 }, () =>
    structuredClone({ customer_id: shopper.id, currency_code: "usd", items })
  )
  await shop.container.resolve("order").createOrders(orders)
  clock.advance({ minutes: 6 })
  const sweepBriefly = async () =>
    (await sweepWorkflow(shop.container).run({ input: { budget_seconds: 0.001 } })).result

  expect(await sweepBriefly()).toMatchObject({ orders_reconciled: 100 })
  expect(await sweepBriefly()).toMatchObject({ orders_reconciled: 5 })

  await shopper.expectBalance(105)
})
