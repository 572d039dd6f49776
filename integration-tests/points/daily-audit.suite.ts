import { setTimeout } from "node:timers/promises"
import { ContainerRegistrationKeys } from "@medusajs/framework/utils"
import { sweepWorkflow } from "../../src/workflows"
import { clock, shop } from "../support"
import { merge } from "../support/guests"
import { createOffer } from "../support/offers"

const shown = async () => (await shop.admin.get("/admin/loyalty/sweep")).sweep.audit

/** A scheduled sweep. With no time to speak of, each of its tasks does one batch. */
async function sweep({ budget_seconds = 45 } = {}) {
  const { result } = await sweepWorkflow(shop.container).run({ input: { budget_seconds } })
  expect(result.failures).toEqual([])
  return result.accounts_audited
}

function nextDay() {
  clock.advance({ days: 1 })
  return sweep()
}

/** Other spec files share the server, and a transaction of theirs would have more accounts checked. */
async function nextQuietDay() {
  const [{ id }] = await shop.sql("select pg_current_xact_id()::text as id")
  const older = "select where pg_snapshot_xmin(pg_current_snapshot()) < ?::xid8"
  while ((await shop.sql(older, id)).length > 0) await setTimeout(20)
  return nextDay()
}

const shift = (table, column, { id }, by) =>
  shop.sql(`update ${table} set ${column} = ${column} + ? where customer_id = ?`, by, id)

beforeEach(nextQuietDay)

it("checks only the accounts that changed, once a day, and merged ones as one", async () => {
  const [ann, bob, cat] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  await createOffer()
  await shop.recordPurchase(ann, 100)
  await merge(bob, ann)
  await merge(cat, bob)
  expect(await sweep()).toBe(0)

  expect(await nextQuietDay()).toBe(3)
  await shop.recordPurchase(cat, 100)
  expect(await nextDay()).toBe(1)

  const { last_run_at, last_clean_at, problems } = await shown()
  expect(problems).toEqual([])
  expect(last_clean_at).toBe(last_run_at)
})

it("finds what the full audit finds, and shows it until a run is clean", async () => {
  const ann = await shop.shopper()
  await createOffer()
  await shop.recordPurchase(ann, 100)
  const corrupt = async (by) => {
    await shift("loyalty_lot", "remaining", ann, by)
    await shift("loyalty_purchase", "spent_points", ann, by)
    await shift("loyalty_purchase", "award_points", ann, by)
  }
  await corrupt(1)
  const { problems } = await shop.audit()
  expect(problems.length).toBeGreaterThan(2)

  await nextDay()
  await nextDay()
  await corrupt(-1)
  await sweep()
  expect((await shown()).problems).toHaveLength(problems.length)
  expect((await shown()).problems).toEqual(expect.arrayContaining(problems))

  await shop.sweep()
  expect((await shown()).problems).toEqual([])
})

it("finds a change that began before the last clean run, and committed after it", async () => {
  const ann = await shop.shopper({ points: 10 })
  const late = await shop.container.resolve(ContainerRegistrationKeys.PG_CONNECTION).transaction()
  await late.raw("update loyalty_account set balance = balance + 1 where customer_id = ?", [ann.id])
  shop.afterTest(() => shift("loyalty_account", "balance", ann, -1))
  await nextDay().finally(() => late.commit())
  expect((await shown()).problems).toEqual([])

  await nextDay()

  expect((await shown()).problems[0]).toMatchObject({ customer_id: ann.id })
})

it("takes 1,000 accounts at a time, and goes on in the next sweep", async () => {
  await shop.sql(`
    insert into loyalty_account (id, customer_id)
    select 'lacc_many' || n, 'a_many' || n from generate_series(1, 1200) n`)
  shop.afterTest(() => shop.sql("delete from loyalty_account where id like 'lacc_many%'"))
  const before = await shown()
  clock.advance({ days: 1 })

  expect(await sweep({ budget_seconds: 0.001 })).toBe(1_000)
  expect(await shown()).toEqual(before)
  expect(await sweep()).toBe(200)
  expect((await shown()).last_clean_at > before.last_clean_at).toBe(true)
})
