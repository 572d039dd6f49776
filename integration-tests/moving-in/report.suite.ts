import { clock, expectRefusal, rate, shop } from "../support"
import { importFile } from "../support/moving-in"

const report = async (query = {}) =>
  (await shop.admin.get(`/admin/loyalty/report?${new URLSearchParams(query)}`)).report

/** Moves to a new year, in which no other test has left anything to expire. */
function newYear() {
  const year = clock.nextYear()
  clock.moveTo(`${year}-01-10T12:00:00Z`)
  return year
}

beforeAll(() => clock.advance({ days: 1_100 }))

it("shows each movement, and they add up", async () => {
  const year = newYear()
  const ann = await shop.shopper({ points: 1_000 })
  const { closing: opening } = await report()
  clock.moveTo(`${year}-02-01T12:00:00Z`)
  await shop.cancel(await ann.buy([{ price: 21 }], { points: 100 }))
  await ann.buy([{ price: 53 }], { points: 300 })
  clock.moveTo(`${year}-02-03T12:00:00Z`)
  await importFile(`email,points,expires\n${ann.email},70,${year}-02-04`)
  await shop.adjust(ann, -5)
  clock.moveTo(`${year}-03-09T12:00:00Z`)
  await shop.adjust(ann, 9)
  const february = { from: `${year}-02-01`, to: `${year}-02-28` }

  const unswept = await report(february)
  await shop.sweep()

  const closing = opening - 250
  expect(unswept).toMatchObject({
    opening,
    earned: 70,
    redeemed: -300,
    reversed: -20,
    adjusted: 65,
    expired: -65,
    closing,
  })
  expect(unswept).toMatchObject({
    imported: 70,
    currency_code: "usd",
    liability: closing / 100,
    interval: "day",
  })
  expect(unswept.series).toHaveLength(28)
  expect(unswept.series.slice(0, 5)).toMatchObject([
    { date: `${year}-02-01`, opening, earned: 70, closing },
    { date: `${year}-02-02`, opening: closing, earned: 0, closing },
    { adjusted: 65 },
    { closing: closing + 65 },
    { date: `${year}-02-05`, expired: -65, closing },
  ])
  expect(await report(february)).toEqual(unswept)
  expect((await report({ from: `${year}-02-02`, interval: "month" })).series).toMatchObject([
    { date: `${year}-02-01`, opening: closing, closing },
    { date: `${year}-03-01`, adjusted: 9, closing: closing + 9 },
  ])
})

it("closes on the sum of all balances", async () => {
  await shop.sweep()
  const [books] = await shop.sql(
    `select sum(balance)::float as closing, count(*) filter (where balance > 0)::int as customers,
      coalesce(sum(balance) filter (where balance < 0), 0)::float as negative_points from loyalty_account`
  )

  expect(await report()).toMatchObject({ opening: 0, ...books })
})

it("counts days in the program's time zone", async () => {
  const year = newYear()
  await shop.setProgram({ time_zone: "Pacific/Auckland" })
  await shop.shopper({ points: 7 })

  const { series, from } = await report({ from: `${year}-01-10`, to: `${year}-01-11` })

  expect(from).toBe(`${year}-01-09T11:00:00.000Z`)
  expect(series.map((day) => day.adjusted)).toEqual([0, 7])
})

it("values points in the currency asked for, at the rate of the report's end", async () => {
  const year = newYear()
  await shop.setProgram({ rates: [rate("usd"), rate("jpy", { point_value: 2 })] })
  clock.advance({ days: 2 })
  await shop.setProgram({ rates: [rate("usd"), rate("jpy", { point_value: 3 })] })

  const [then, now] = [
    await report({ currency_code: "JPY", to: `${year}-01-10` }),
    await report({ currency_code: "jpy" }),
  ]

  expect([then.liability, now.liability]).toEqual([then.closing * 2, now.closing * 3])
  await expectRefusal(report({ currency_code: "eur" }), "currency_not_supported", /EUR/)
})

it("shows what expires soon, and what is pending", async () => {
  newYear()
  await shop.setProgram({ pending_days: 5 })
  const ann = await shop.shopper()
  await shop.adjust(ann, 100, { expires_at: clock.inDays(6) })
  await shop.adjust(ann, 50, { expires_at: clock.inDays(60) })
  await shop.adjust(ann, -30)
  await shop.recordPurchase(ann, 12)

  expect(await report()).toMatchObject({
    pending_points: 12,
    expiring: [
      { within_days: 7, points: 70, value: 0.7, customers: 1 },
      { within_days: 30, points: 70 },
      { within_days: 90, points: 120, value: 1.2, customers: 1 },
    ],
  })
})

it("refuses a span that is backwards or too fine", async () => {
  await expectRefusal(report({ from: "2030-02-01", to: "2030-01-01" }), "invalid_request", /from/)
  await expectRefusal(report({ from: "01/02/2030" }), "invalid_request", /from/)
  await expectRefusal(report({ from: "1990-01-01", interval: "day" }), "limit_exceeded")
})
