import { clock, expectRefusal, rate, shop } from "../support"
import { setExcluded } from "../support/members"
import { backfill, breakWrites, finished, pastOrder } from "../support/moving-in"
import { addTier, expectTier } from "../support/tiers"

const purchasesOf = async ({ id }) =>
  (await shop.admin.get(`/admin/loyalty/purchases?customer_id=${id}&order=occurred_at`)).purchases

// A backfill reads the whole store, so each test hides its orders from the next.
beforeEach(() => shop.afterTest(() => shop.sql(`update "order" set deleted_at = now()`)))

it("counts past orders towards tiers, and awards them later, each once", async () => {
  await addTier("Silver", 200, { earn_multiplier: 2 })
  const ann = await shop.shopper()
  await pastOrder(ann, 150, { daysBefore: 50 })
  await pastOrder(ann, 100, { daysBefore: 40, refunded: 40 })
  await pastOrder(ann, 900, { canceled: true })
  await pastOrder(ann, 900, { draft: true })
  await pastOrder(await shop.shopper({ has_account: false }), 900)

  expect(await backfill({ award_points: false })).toMatchObject({
    status: "done",
    progress: 1,
    orders: 4,
    recorded: 3,
    points: 0,
  })
  await expectTier(ann, "Silver")
  await ann.expectHistory()

  await shop.setProgram({ rates: [rate("usd", { earn_rate: 10 })] })
  expect(await backfill({ award_points: true })).toMatchObject({
    recorded: 0,
    awarded: 2,
    points: 2_100,
  })
  await shop.setProgram({ rates: [rate("usd", { earn_rate: 20 })] })
  expect(await backfill({ award_points: true })).toMatchObject({
    processed: 4,
    awarded: 0,
    points: 0,
  })
  await backfill({ award_points: false })

  await ann.expectBalance(2_100)
  expect((await purchasesOf(ann)).map((it) => it.spend)).toEqual([150, 60, 0])
})

it("awards nothing to a non-member, nor for an order placed while they were none", async () => {
  await addTier("Silver", 200)
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  await pastOrder(ann, 300)
  await pastOrder(bob, 10)
  await shop.setProgram({ enabled: false })
  await setExcluded(bob, true)
  await shop.events.drop(() => bob.buy([{ price: 200 }]))
  await setExcluded(bob, false)
  await setExcluded(ann, true)
  await shop.setProgram({ enabled: true })
  clock.advance({ minutes: 6 })

  expect(await backfill({ award_points: true })).toMatchObject({ recorded: 3, points: 10 })
  expect(await backfill({ award_points: true })).toMatchObject({ points: 0 })

  await ann.expectBalance(0)
  await expectTier(bob, null)
})

it("follows a past order from then on", async () => {
  const ann = await shop.shopper()
  const order = await pastOrder(ann, 100)
  await backfill({ award_points: true })

  await shop.container
    .resolve("order")
    .addOrderTransactions({ order_id: order.id, amount: -25, currency_code: "usd" })
  await shop.sweep()

  await ann.expectHistory(["earn", 100], ["reverse", -25])
})

it("awards an order from while the program was off, and leaves the others alone", async () => {
  const ann = await shop.shopper()
  await ann.buy([{ price: 10 }])
  await shop.setProgram({ enabled: false })
  await ann.buy([{ price: 200 }])
  await expectRefusal(backfill({ award_points: true }), "program_disabled")
  await shop.setProgram({ enabled: true, rates: [rate("usd", { earn_rate: 2 })] })

  expect(await backfill({ award_points: true })).toMatchObject({ awarded: 1, points: 400 })

  await ann.expectBalance(410)
})

it("starts at `since`, and counts the age of points from their order", async () => {
  const ann = await shop.shopper()
  await pastOrder(ann, 1, { daysBefore: 3_000 })
  await pastOrder(ann, 20, { daysBefore: 1_500 })
  await pastOrder(ann, 300)
  await shop.setProgram({ expiry: { mode: "age", days: 1_000 } })

  expect(
    await backfill({ award_points: true, since: clock.inDays(-2_500).slice(0, 10) })
  ).toMatchObject({ orders: 2, points: 320 })

  await ann.expectBalance(300)
})

it("keeps old points alive for a customer who has ordered since", async () => {
  const ann = await shop.shopper()
  await pastOrder(ann, 20, { daysBefore: 1_500 })
  await pastOrder(ann, 300, { daysBefore: 700 })
  await shop.setProgram({ expiry: { mode: "inactivity", days: 1_000 } })

  await backfill({ award_points: true })

  await ann.expectBalance(320)
})

it("names an order that it cannot record, and another backfill makes up for it", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  await pastOrder(ann, 10)
  const order = await pastOrder(bob, 20)
  const mend = await breakWrites("loyalty_purchase", bob.id)

  expect(await backfill({ award_points: true })).toMatchObject({
    points: 10,
    problem_count: 1,
    problems: [{ order_id: order.id }],
  })
  await mend()
  expect(await backfill({ award_points: true })).toMatchObject({ points: 20, problems: [] })
})

it("resumes after a crash, in several workers at once, and lets no other start meanwhile", async () => {
  const ann = await shop.shopper()
  for (const price of [1, 20, 300, 4_000]) await pastOrder(ann, price)
  const log = jest.spyOn(shop.container.resolve("logger"), "error").mockImplementation()
  shop.afterTest(() => log.mockRestore())
  await shop.sql(
    "alter table loyalty_backfill add constraint crash check (processed < 2) not valid"
  )
  const stopped = await backfill({ award_points: true })
  await shop.sql("alter table loyalty_backfill drop constraint crash")
  expect(stopped).toMatchObject({ status: "running", progress: 0.25 })
  await expectRefusal(backfill({ award_points: false }), "backfill_running")

  await Promise.all([shop.sweep(), shop.sweep()])

  expect(await finished({ ...stopped, error: null })).toMatchObject({
    status: "done",
    processed: 4,
    recorded: 4,
    points: 4_321,
  })
  await ann.expectBalance(4_321)
})
