import { setTimeout as sleep } from "node:timers/promises"
import { clock, rate, shop } from "../support"
import { merge } from "../support/guests"
import { importFile, undo } from "../support/moving-in"

const get = (path: string, query: object) =>
  shop.admin.get(`/admin/loyalty/${path}?${new URLSearchParams({ basis: "recorded", ...query })}`)

const report = async (query: object) => (await get("report", query)).report

const exportedIds = async (query: object) =>
  (await get("exports/entries", query)).match(/lent_\w+/g)

function newYear() {
  const year = clock.nextYear()
  clock.moveTo(`${year}-01-10T12:00:00Z`)
  return year
}

it("keeps a month that has ended as it was, whatever happens later", async () => {
  const year = newYear()
  const january = { from: `${year}-01-01`, to: `${year}-01-31` }
  const [ann, ben] = [await shop.shopper(), await shop.shopper({ points: 30 })]
  await shop.adjust(ann, 70, { expires_at: `${year}-01-20T00:00:00Z` })
  const job = await importFile(`email,points\n${ben.email},500`)
  clock.moveTo(`${year}-01-31T20:00:00Z`)
  await shop.adjust(ben, 3)
  clock.moveTo(`${year}-02-02T12:00:00Z`)
  const answers = async () => [
    await report(january),
    await report({ to: january.to }),
    await exportedIds(january),
  ]
  const before = await answers()

  await shop.recordPurchase(ann, 40, { occurred_at: `${year}-01-15T12:00:00Z` })
  await shop.recordPurchase(ann, 1, { occurred_at: "1999-01-15T12:00:00Z" })
  await undo(job)
  await merge(ann, ben)
  await shop.container.resolve("customer").softDeleteCustomers([ben.id])
  await shop.setProgram({ time_zone: "Pacific/Auckland", rates: [rate("usd", { point_value: 1 })] })
  await shop.sweep()

  expect(before[0]).toMatchObject({ earned: 0, expired: 0, adjusted: 603, imported: 500 })
  expect(before[2]).toHaveLength(4)
  expect(await answers()).toEqual(before)
  expect(await report({ ...january, from: `${year}-01-05`, basis: "occurred" })).toMatchObject({
    earned: 40,
    expired: -70,
  })
  expect(await report({ from: `${year}-02-01` })).toMatchObject({
    opening: before[0].closing,
    earned: 41,
  })
})

it("values an ended month in a new currency at that currency's first rate", async () => {
  const to = clock.inDays(0)
  await shop.setProgram({ rates: [rate("usd"), rate("chf", { point_value: 0.02 })] })
  await shop.setProgram({ rates: [rate("usd"), rate("chf", { point_value: 0.03 })] })

  expect(await report({ to, currency_code: "chf" })).toMatchObject({ point_value: 0.02 })
})

it("waits for a transaction that straddles the month's end, and dates a later one after it", async () => {
  const year = newYear()
  const january = { from: `${year}-01-01`, to: `${year}-01-31` }
  const [ann, ben] = [await shop.shopper({ points: 1 }), await shop.shopper({ points: 1 })]
  const knex = shop.container.resolve("__pg_connection__")
  const lastSecond = `${year}-01-31T23:59:59Z`
  const credit = (db, { id }, points: number) =>
    db.raw(
      `with account as (update loyalty_account set balance = balance + :points where customer_id = :id),
        lot as (insert into loyalty_lot (id, customer_id, remaining) values (:id, :id, :points))
      insert into loyalty_entry
        (id, customer_id, type, points, balance_after, idempotency_key, occurred_at, created_at)
      values (:id, :id, 'adjust', :points, 1 + :points, :id, :lastSecond, :lastSecond)`,
      { id, points, lastSecond }
    )
  const open = await knex.transaction()
  await credit(open, ann, 20)
  clock.moveTo(`${year}-02-01T00:00:01Z`)

  const asked = report(january)
  await sleep(300)
  await open.commit()
  const first = await asked
  await credit(knex, ben, 400)

  expect(first.adjusted).toBe(22)
  expect(await report(january)).toEqual(first)
  expect(await report({ from: `${year}-02-01` })).toMatchObject({ adjusted: 400 })
})
