// The summary against plain SQL. Its random rows keep no books, so they have a database of their own.
import { knex } from "@medusajs/framework/mikro-orm/knex"
import { DAY_MS } from "../../src/core/calendar"
import { figuresOf, resultsOf } from "../../src/core/reports/insights"
import { boundary, periodsOf } from "../../src/core/reports/periods"
import { summaryProblems } from "../../src/modules/loyalty/audit/summary-checks"
import { Reports } from "../../src/modules/loyalty/reports/reports"
import { Programs } from "../../src/modules/loyalty/shared/programs"
import { Folding } from "../../src/modules/loyalty/summary/folding"
import { Db } from "../../src/utils/sql"
import { shop } from "../support"
import { freshDatabase } from "../support/database"

const SEED = Number(process.env.SEED ?? 1)
const NOW = new Date("2031-05-20T10:17:00Z")

const ANY_TIME = `date_trunc('milliseconds', :now::timestamptz - random() * interval '220 days')`
const ANYONE = `'cus_' || floor(random() * 25)`
const NEW_ID = `md5(random()::text)`

/** Each time, some rows are added, some changed and some deleted. */
const HISTORY = [
  `insert into loyalty_offer (id, definition, created_at, updated_at)
    values ('offer', '{}', :now, :now) on conflict do nothing`,
  `insert into loyalty_entry
      (id, idempotency_key, customer_id, type, points, balance_after, occurred_at, created_at)
    select ${NEW_ID}, ${NEW_ID}, ${ANYONE}, (array['earn', 'adjust'])[1 + n % 2],
      floor(random() * 9) - 4, 0, ${ANY_TIME}, ${ANY_TIME} from generate_series(1, 60) n`,
  `insert into loyalty_lot (id, customer_id, remaining, expires_at)
    select ${NEW_ID}, ${ANYONE}, n, case when n % 4 = 0
      then :now::timestamptz + interval '168 hours' + (random() - 0.6) * interval '1 hour'
      else :now::timestamptz + (random() - 0.05) * interval '120 days' end
    from generate_series(1, 16) n`,
  `insert into loyalty_purchase (id, customer_id, buyer_id, currency_code, occurred_at, terms, payment,
      state, slices, spend, refunded, earned_points, pending_points, reversed_points, spent_points, revision)
    select ${NEW_ID}, case when n % 7 = 0 then 'lwait_' || n else ${ANYONE} end, 'guest_' || n % 3,
      case when n % 5 = 0 then 'eur' else 'usd' end, ${ANY_TIME}, '{}', '{}', '{"canceled": false}', '[]',
      round(1 + random()::numeric * 90, 3), 0, 0, n % 3, 0, (random() < 0.2)::int, 1
    from generate_series(1, 50) n`,
  `insert into loyalty_guest_order
    select ${NEW_ID}, 'guest_' || n % 5, 'usd', ${ANY_TIME}, n, true from generate_series(1, 6) n`,
  `insert into loyalty_redemption (id, customer_id, reward_id, reward, source, point_cost, slices, created_at)
    select ${NEW_ID}, ${ANYONE}, 'reward', '{}', 'redemption', 5, '[]', ${ANY_TIME} from generate_series(1, 5)`,
  `insert into loyalty_award (id, offer_id, customer_id, key, purchase_id, award, counted, step, times,
      given, owed, reversed_points, redemption_ids, created_at)
    select ${NEW_ID}, 'offer', ${ANYONE}, ${NEW_ID}, id, '{"points": 7}', true, 0, 1, 1, 0, 0, '{}', :now
    from loyalty_purchase where random() < 0.15`,
  `update loyalty_purchase set customer_id = ${ANYONE} where random() < 0.05`,
  `update loyalty_purchase set spend = 0, bought = false, refunded = 1 where random() < 0.05`,
  `update loyalty_award set times = 0, given = 0 where random() < 0.1`,
  `update loyalty_redemption set canceled_at = :now where random() < 0.1`,
  `update loyalty_lot set remaining = 0 where random() < 0.1`,
  `delete from loyalty_guest_order where random() < 0.2`,
]

const inSpan = (time: string) => `${time} >= :from and ${time} < :to`

const GROUPS = `
  select kind, count(*)::int as customers, sum(orders)::int as orders, sum(revenue)::float as revenue,
    count(*) filter (where orders > 1) / count(*)::float as repeat_rate
  from (
    select count(*) as orders, sum(spend) as revenue, case
      when buyer like 'guest%' then 'guests'
      when buyer in (
        select customer_id from loyalty_purchase where spent_points > 0 and ${inSpan("occurred_at")}
        union
        select customer_id from loyalty_redemption where canceled_at is null and ${inSpan("created_at")}
      ) then 'redeemers' else 'members' end as kind
    from (
      select case when customer_id like 'lwait%' then buyer_id else customer_id end as buyer, spend,
        currency_code, occurred_at from loyalty_purchase where bought
      union all select customer_id, spend, currency_code, occurred_at from loyalty_guest_order
    ) orders where currency_code = 'usd' and ${inSpan("occurred_at")} group by buyer
  ) buyers group by kind`

const OFFER = `
  select count(*)::int as uses, count(distinct won.customer_id)::int as customers, (
    select coalesce(sum(spend), 0)::float from loyalty_purchase
    where currency_code = 'usd' and ${inSpan("occurred_at")}
      and id in (select purchase_id from loyalty_award where times > 0)
  ) as revenue
  from loyalty_award won join loyalty_purchase purchase on purchase.id = purchase_id
  where times > 0 and ${inSpan("occurred_at")}`

const books = (basis: string) => `
  with move as (
    select customer_id, points, ${basis === "occurred" ? "occurred_at" : "created_at"} as at from loyalty_entry
    union all select customer_id, -remaining, expires_at from loyalty_lot
    where expires_at <= :now and ${basis === "occurred"}
  )
  select count(*) filter (where balance > 0)::int as customers,
    coalesce(sum(least(balance, 0)), 0)::int as negative_points,
    array(
      select (select coalesce(sum(points), 0)::int from move where at < start)
      from unnest(:starts::timestamptz[] || :to::timestamptz) start
    ) as balances
  from (select sum(points) as balance from move where at < :to group by customer_id) accounts`

const EXPIRING = `
  select within_days, coalesce(sum(remaining), 0)::int as points, count(distinct customer_id)::int as customers
  from unnest(array[7, 30, 90]) within_days left join loyalty_lot on remaining > 0 and expires_at > :now
    and expires_at <= :now::timestamptz + within_days * interval '24 hours'
  group by 1 order by 1`

it("gives the answers of plain SQL for random histories and spans, folded or not", async () => {
  const pool = knex({ client: "pg", connection: await freshDatabase(), pool: { min: 1, max: 1 } })
  shop.afterTest(() => pool.destroy())
  const db = new Db(pool)
  const [reports, folding] = [new Reports(db), new Folding(db)]
  const rows = async (text: string, values = {}) =>
    (await pool.raw(text, { now: NOW, ...values })).rows
  await rows(`select setseed(${1 / (SEED + 1)})`)

  async function expectGroups(totals, span) {
    const { groups } = figuresOf(totals, "usd")
    const found = Object.entries(groups).filter(([, group]) => Object.values(group).some(Boolean))
    const expected = (await rows(GROUPS, span)).map(({ kind, ...group }) => [kind, group])
    expect(found).toHaveLength(expected.length)
    expect(Object.fromEntries(found)).toMatchObject(Object.fromEntries(expected))
    expect(resultsOf(totals, "offer", "usd", 0)).toMatchObject((await rows(OFFER, span))[0])
  }

  async function compare(zone: string) {
    for (const shape of ["month", "day", "moment", "open"]) {
      const [{ a, b }] = await rows("select random() as a, random() as b")
      const [from, to] = [110 + a * (shape === "open" ? 160 : 110), b * 75].map((daysAgo) => {
        const time = new Date(NOW.getTime() - daysAgo * DAY_MS).toISOString()
        const day = shape === "month" ? `${time.slice(0, 8)}01` : time.slice(0, 10)
        return boundary(shape === "moment" ? time : day, "start", zone)
      })
      const end = shape === "open" ? new Date(NOW.getTime() + 1) : to
      const starts = periodsOf(from, end, "month", zone).map((period) => period.starts_at)

      const totals = await reports.results(starts, end, NOW)
      await expectGroups(totals, { from, to: end })
      const firstMonth = totals.filter((it) => it.period === 1 && it.within_period)
      await expectGroups(firstMonth, { from, to: starts[1] ?? end })

      const basis = a < 0.5 ? "occurred" : "recorded"
      const { moves, ...found } = await reports.books(starts, end, NOW, basis)
      const balances = [...starts, end].map((_, at) =>
        moves.reduce((sum, move) => sum + (move.period <= at ? move.points : 0), 0)
      )
      const span = { starts: starts.map((it) => it.toISOString()), to: end }
      expect([{ ...found, balances }]).toEqual(await rows(books(basis), span))
    }
    const [{ pending_points, first }] = await rows(`
      select sum(pending_points)::int as pending_points, (select min(created_at) from loyalty_entry) as first
      from loyalty_purchase`)
    const expiring = await rows(EXPIRING)
    expect(await reports.upcoming([7, 30, 90], NOW)).toEqual({ pending_points, expiring })
    expect((await reports.span("recorded")).first).toEqual(first)
  }

  // PostgreSQL reads the last zone's sign the other way round, so none of its days are the store's.
  for (const zone of ["America/Havana", "America/Havana", "+05:30"]) {
    await new Programs(db).save({ time_zone: zone }, null, NOW)
    for (const statement of HISTORY) await rows(statement)
    await folding.fold(8)
    await compare(zone)
    while ((await folding.fold(1_000)) > 0);
    await compare(zone)
    expect(await summaryProblems(db)).toEqual([])
  }
})

it("has the audit find a wrong row in each of its tables, and is built again on request", async () => {
  const ann = await shop.shopper({ points: 5 })
  const damage = {
    summary_differs_from_customers: `update loyalty_summary set points = points + 1 where monthly`,
    summary_differs_from_records: `update loyalty_customer_summary set days = '{}' where customer_id = '${ann.id}'`,
    summary_span_differs_from_records: `update loyalty_summary_state set last_at = null`,
  }
  const codes = async () => [...new Set((await shop.audit()).problems.map(({ code }) => code))]
  await shop.sweep()

  for (const [code, statement] of Object.entries(damage)) {
    expect(await codes()).not.toContain(code)
    await shop.sql(statement)
    expect(await codes()).toContain(code)
  }

  await shop.sql("delete from loyalty_summary_state")
  await shop.sweep()
  expect(await codes()).toEqual([])
})
