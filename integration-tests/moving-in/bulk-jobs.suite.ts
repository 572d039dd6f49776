import type { IEventBusModuleService } from "@medusajs/framework/types"
import { EventPriority } from "@medusajs/framework/utils"
import { sweepWorkflow } from "../../src/workflows"
import { clock, shop, unique } from "../support"
import { breakWrites, importFile } from "../support/moving-in"
import { addTier, setWindow } from "../support/tiers"

const BATCH_DUE = "loyalty.job_batch_due"

const progress = async () =>
  (await shop.sql("select revision, reassign_after from tier_setting"))[0]

async function endOfFirstBatch() {
  const all = "select id from customer where deleted_at is null order by id"
  return (await shop.sql(`${all} offset 199 limit 1`))[0].id
}

/** Registers customers. Those with no account go when the test ends. Answers each one's id by its place. */
async function crowd(size: number) {
  const prefix = `cus_${unique("crowd")}_`
  await shop.sql(
    `insert into customer (id, email, has_account)
    select ?::text || n, ?::text || n || '@example.com', true from generate_series(1001, ?::int) n`,
    prefix,
    prefix,
    1_000 + size
  )
  shop.afterTest(() =>
    shop.sql(
      `update customer set deleted_at = now()
      where starts_with(id, ?) and id not in (select customer_id from loyalty_account)`,
      prefix
    )
  )
  return (place: number) => `${prefix}${1_000 + place}`
}

/** Delivers events, and answers the events for further batches that they cause. */
async function batchesAfter(events) {
  const bus = shop.container.resolve("event_bus")
  const caused = await shop.events.withhold(async () => {
    for (const event of events) {
      await Promise.all(bus.eventEmitter_.listeners(event.name).map((listener) => listener(event)))
    }
  })
  return caused.events.filter((event) => event.name === BATCH_DUE)
}

/** The priority that each of the plugin's events is sent with from now on, by its name. */
function watchPriorities() {
  const emit = jest.spyOn(shop.container.resolve<IEventBusModuleService>("event_bus"), "emit")
  shop.afterTest(() => emit.mockRestore())
  return () =>
    Object.fromEntries(
      emit.mock.calls
        .splice(0)
        .flatMap(([events, options]) => [events].flat().map((it) => [it.name, options?.priority]))
        .filter(([name]) => name.startsWith("loyalty."))
    )
}

it("reassigns one batch for each event, with one runner however often the settings are saved", async () => {
  await crowd(450)
  const { events: saves } = await shop.events.withhold(async () => {
    for (const window_days of [30, 60, 90]) await setWindow({ window: "rolling", window_days })
  })

  const first = await batchesAfter(saves)
  const second = await batchesAfter(first)

  expect([first.length, second.length]).toEqual([3, 1])
  expect((await progress()).reassign_after).toBe(await endOfFirstBatch())
  await shop.events.deliver(second)
  expect((await progress()).reassign_after).toBeNull()
})

it("restarts no reassignment for a save that can move nobody's tier", async () => {
  await crowd(250)
  const { events } = await shop.events.withhold(() => setWindow({ window: "calendar_year" }))
  await batchesAfter(await batchesAfter(events))
  const halfway = await progress()

  await shop.events.drop(() => setWindow({ window: "calendar_year" }))
  const saved = await shop.events.drop(() => setWindow({ window_days: 45 }))
  expect(saved).toMatchObject({ window_days: 45, reassigning: true })
  expect(await progress()).toEqual(halfway)

  await shop.events.drop(() => setWindow({ grace_days: 5 }))
  expect(await progress()).toEqual({ revision: halfway.revision + 1, reassign_after: "" })
})

it("has the scheduled sweep do one batch of a job whose runner died, and hand it back to the bus", async () => {
  await crowd(450)
  await shop.events.drop(() => setWindow({ window: "calendar_year" }))
  await shop.container.resolve("loyalty_program").runners.take("reassignment:tiers", 0, new Date())
  const sweep = () =>
    shop.events.withhold(() => sweepWorkflow(shop.container).run({ input: { budget_seconds: 45 } }))

  await sweep()
  expect((await progress()).reassign_after).toBe("")

  clock.advance({ seconds: 16 })
  const { events } = await sweep()
  expect((await progress()).reassign_after).toBe(await endOfFirstBatch())
  await shop.events.deliver(events)
  expect((await progress()).reassign_after).toBeNull()
})

it("sets the balances of more new accounts than one batch may take points from", async () => {
  const customer = await crowd(150)
  const rows = Array.from({ length: 150 }, (_, n) => `${customer(n + 1)}@example.com,${n + 1}`)

  const done = await importFile(["email,points", ...rows].join("\n"), { mode: "set" })

  expect(done).toMatchObject({ status: "done", applied: 150, points: 11_325 })
  expect(shop.events.named("loyalty.balance_changed").map((it) => it.balance_after)).toEqual(
    rows.map((_, n) => n + 1)
  )
})

it("gives a new account only the points of the rows that count", async () => {
  const [ann, bob, cy] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  const rows = [`${ann.email},30,`, `${bob.email},50,2001-01-01`, `${cy.email},9,`]

  await importFile(
    ["email,points,expires_at", ...rows, `${ann.email},-10,`, `${ann.email},5,`].join("\n"),
    { repeated_rows: "sum" }
  )

  await ann.expectBalance(25)
  await bob.expectBalance(0)
  await cy.expectBalance(9)
})

it("sends a job's events at the lowest priority, and a purchase's at the usual one", async () => {
  const ann = await shop.shopper()
  const priorities = watchPriorities()

  await importFile(`email,points\n${ann.email},5`)
  await addTier("Member", 0)
  expect(priorities()).toEqual({
    "loyalty.account_opened": EventPriority.LOWEST,
    "loyalty.balance_changed": EventPriority.LOWEST,
    "loyalty.tier_rules_changed": EventPriority.LOWEST,
    [BATCH_DUE]: EventPriority.LOWEST,
    "loyalty.tier_reached": EventPriority.LOWEST,
  })

  await shop.recordPurchase(ann, 10)
  expect(priorities()).toHaveProperty(["loyalty.balance_changed"], undefined)
})

it("sends a purchase's events while a job's are still waiting", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper()]
  const warn = jest.spyOn(shop.container.resolve("logger"), "warn").mockImplementation()
  shop.afterTest(() => warn.mockRestore())
  const mend = await breakWrites("customer_customer_loyalty_program_loyalty_account", ann.id)
  await importFile(`email,points\n${ann.email},5`)
  await mend()
  clock.advance({ minutes: 2 })
  const heardOf = () => shop.events.named("loyalty.balance_changed").map((it) => it.customer_id)

  await shop.recordPurchase(bob, 10)
  expect(heardOf()).toEqual([bob.id])

  await shop.sweep()
  expect(heardOf()).toEqual([bob.id, ann.id])
})

it("updates the open carts of two customers in a batch, and the others' in the next", async () => {
  const shoppers = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  const carts = []
  for (const shopper of shoppers) {
    await shop.recordPurchase(shopper, 77_777)
    carts.push(await shopper.cart([{ price: 50 }]))
  }
  const totals = async () => Promise.all(carts.map(async (cart) => (await cart.read()).total))
  const { id: promo_id } = await shop.catalog.promotion({ percent: 10 })
  let { events } = await shop.events.withhold(() => addTier("Gold", 77_777, { promo_id }))

  do events = await batchesAfter(events)
  while ((await totals())[0] === 50 && events.length > 0)
  expect(await totals()).toEqual([45, 45, 50])

  await shop.events.deliver(events)
  expect(await totals()).toEqual([45, 45, 45])
})
