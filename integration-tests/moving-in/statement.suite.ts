import { deleteCustomersWorkflow } from "@medusajs/medusa/core-flows"
import { parse } from "csv-parse/sync"
import { clock, expectRefusal, rate, shop } from "../support"

const path = (route: string, query = {}) => `/admin/loyalty/${route}?${new URLSearchParams(query)}`
const statement = async (query) => (await shop.admin.get(path("statement", query))).statement
const csv = async (name: string, query): Promise<Record<string, string | number>[]> =>
  parse(await shop.admin.get(path(`exports/${name}`, query)), {
    columns: true,
    bom: true,
    cast: true,
  })

const total = (rows, valueOf) => rows.reduce((sum, row) => sum + valueOf(row), 0)
const cents = (amount: number) => Math.round(amount * 100)

it("keeps an ended month as it was, and ties its journal to the entries", async () => {
  // Whatever other tests have left to expire is written off first.
  clock.advance({ days: 1_100 })
  await shop.sweep()
  const year = clock.nextYear()
  const [january, february] = ["01", "02"].map((it) => ({
    from: `${year}-${it}`,
    to: `${year}-${it}`,
  }))
  clock.moveTo(`${year}-01-10T12:00:00Z`)
  const [ann, bob, cy] = [
    await shop.shopper(),
    await shop.shopper(),
    await shop.shopper({ points: 7 }),
  ]
  await shop.refundPurchase(await shop.recordPurchase(ann, 1_001), 100)
  await shop.adjust(bob, 55, { expires_at: `${year}-01-20T00:00:00Z` })
  clock.moveTo(`${year}-01-15T12:00:00Z`)
  await shop.setProgram({ rates: [rate("usd", { point_value: 0.0033 })] })
  const products = [{ sku: "A", value: 33 }]
  await shop.redeemAtTill(ann, {
    currency_code: "usd",
    products,
    redeem: [{ reward_id: "points", amount: 300 }],
  })
  clock.moveTo(`${year}-01-31T20:00:00Z`)
  await shop.recordPurchase(cy, 10)
  expect((await statement(january)).months).toMatchObject([{ status: "open" }])
  clock.moveTo(`${year}-02-02T12:00:00Z`)
  const read = () =>
    Promise.all([statement(january), csv("statement", january), csv("journal", january)])
  const closed = await read()

  await shop.recordPurchase(ann, 40, { occurred_at: `${year}-01-12T00:00:00Z` })
  await shop.setProgram({ rates: [rate("usd", { point_value: 0.02 })], time_zone: "Asia/Tokyo" })
  await shop.sweep()
  await shop.admin.post(`/admin/loyalty/accounts/${ann.id}/merge`, { from_customer_id: cy.id })
  await deleteCustomersWorkflow(shop.container).run({ input: { ids: [bob.id] } })
  await shop.events.settle()

  expect(await read()).toEqual(closed)
  const { months } = await statement({ from: january.from })
  expect(months).toMatchObject([
    { status: "closed", earned: 1_043, redeemed: -300, expired: 0, reversed: -100, adjusted: 62 },
    { status: "open", earned: 40, expired: -55, adjusted: 0, point_value: 0.02 },
  ])
  expect(closed[1]).toMatchObject([
    { closing: months[0].closing, earned_amount: months[0].amounts.earned },
  ])
  expect(closed[2].filter((it) => it.movement === "revalued").map((it) => it.date)).toEqual(
    Array(2).fill(`${year}-01-15`)
  )
  for (const [at, query] of [january, february].entries()) {
    const {
      starts_at: from,
      ends_at: to,
      opening,
      closing,
      opening_liability,
      liability,
    } = months[at]
    const lines = await csv("journal", query)
    const own = lines.filter(({ account }) => account === "loyalty_liability")
    const entries = await csv("entries", { from, to, basis: "recorded" })
    const { report } = await shop.admin.get(path("report", { from, to, basis: "recorded" }))

    expect(total(lines, (it) => cents(it.debit) - cents(it.credit))).toBe(0)
    expect(total(lines, (it) => it.debit_points - it.credit_points)).toBe(0)
    expect(total(own, (it) => it.credit_points - it.debit_points)).toBe(
      total(entries, (it) => it.points)
    )
    expect(opening + total(entries, (it) => it.points)).toBe(closing)
    expect(total(own, (it) => cents(it.credit) - cents(it.debit))).toBe(
      cents(liability - opening_liability)
    )
    expect(report).toMatchObject({ opening, closing, liability })
  }
})

it("refuses what is no month, months out of order, and a currency with no rate", async () => {
  await expectRefusal(statement({ from: "2030-13" }), "invalid_request", /from: Expected a month/)
  await expectRefusal(statement({ from: "2030-02", to: "2030-01" }), "invalid_request", /after/)
  await expectRefusal(statement({ currency_code: "mnt" }), "currency_not_supported", /MNT/)
  expect((await statement({ from: "9999-01" })).months).toEqual([])
})
