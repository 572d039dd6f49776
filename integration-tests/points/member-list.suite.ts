import addSearchIndex from "../../src/migration-scripts/loyalty-sweep-search-index"
import { clock, expectRefusal, shop, unique } from "../support"
import { addGroup, join } from "../support/members"
import { addTier, giveTier } from "../support/tiers"

const ACCOUNTS = "/admin/loyalty/accounts"

let family: string
beforeEach(() => void (family = unique("family")))

const member = (first_name: string, fields = {}) =>
  shop.shopper({ points: 1, first_name, last_name: family, ...fields })

const list = (query = "") => shop.admin.get(`${ACCOUNTS}?q=${family}&${query}`)

/** The first names that a query lists within this test's family. The count must agree. */
async function names(query: string) {
  const { accounts, count } = await list(query)
  expect(count).toBe(accounts.length)
  return accounts.map(({ customer }) => customer.first_name)
}

/** As if Medusa's customers had a database of their own. */
function separateCustomers() {
  const { memberList } = shop.container.resolve("loyalty_program")
  memberList.canJoin = async () => false
  shop.afterTest(() => delete memberList.canJoin)
}

describe("filters", () => {
  it("finds members by tier, group and balance, together and in order", async () => {
    const gold = await addTier(unique("Gold"), 9_000_000)
    const [staff, press] = [await addGroup(), await addGroup()]
    const ann = await member("Ann", { points: 300 })
    const bob = await member("Bob", { points: 200 })
    const cem = await member("Cem", { points: 100 })
    await giveTier(ann, gold)
    await giveTier(cem, gold)
    await join(ann, staff)
    await join(bob, staff)
    await join(bob, press)
    await join(cem, press)
    const expected = {
      [`tier_id=${gold.id}`]: ["Ann", "Cem"],
      "tier_id=none": ["Bob"],
      "tier_id=tier_unknown": [],
      [`customer_group_id=${staff}`]: ["Ann", "Bob"],
      [`customer_group_id=${staff}&customer_group_id=${press}`]: ["Ann", "Bob", "Cem"],
      "min_points=200": ["Ann", "Bob"],
      "max_points=200": ["Bob", "Cem"],
      "min_points=101&max_points=299": ["Bob"],
      "max_points=0": [],
      [`tier_id=${gold.id}&customer_group_id=${press}&max_points=100`]: ["Cem"],
    }

    for (const [query, found] of Object.entries(expected)) {
      expect([query, await names(`${query}&order=-points`)]).toEqual([query, found])
    }
    expect(
      await shop.admin.get(`${ACCOUNTS}?tier_id=${gold.id}&order=points&limit=1`)
    ).toMatchObject({ accounts: [{ customer_id: cem.id, tier_id: gold.id }], count: 2 })
    await shop.admin.delete(`/admin/customer-groups/${press}`)
    expect(await names(`customer_group_id=${press}`)).toEqual([])
    separateCustomers()
    expect(await names(`customer_group_id=${staff}&order=points`)).toEqual(["Bob", "Ann"])
  })

  it("goes by the balance that it shows, without points that expired since the sweep", async () => {
    await shop.adjust(await member("Ann", { points: 50 }), 500, { expires_at: clock.inDays(1) })
    clock.advance({ days: 2 })

    expect(await names("min_points=51")).toEqual([])
    expect((await list("max_points=50")).accounts).toMatchObject([{ points: 50 }])
  })

  it.each([null, { mode: "inactivity", days: 365 }, { mode: "calendar", month: 2, day: 28 }])(
    "takes the latest purchase as the last activity, with the expiry %j",
    async (expiry) => {
      await shop.setProgram({ expiry })
      const [ann, bob] = [await member("Ann"), await member("Bob")]
      await member("Cem")
      const [lately, longAgo, between] = [-2, -200, -90].map(clock.inDays)
      // Too small to earn a point, and reported before the older one.
      await shop.recordPurchase(ann, 0.2, { occurred_at: lately })
      await shop.recordPurchase(ann, 10, { occurred_at: longAgo })
      await shop.recordPurchase(bob, 10, { occurred_at: longAgo })
      await shop.adjust(bob, 5)

      const { accounts } = await list("order=-last_active_at")
      expect(accounts.map((it) => it.last_active_at)).toEqual([lately, longAgo, null])
      expect(await names(`active_since=${between}`)).toEqual(["Ann"])
      expect(await names(`inactive_since=${between}&order=last_active_at`)).toEqual(["Cem", "Bob"])
      expect(await names(`active_since=${longAgo}&inactive_since=${lately}`)).toEqual(["Bob"])
    }
  )

  it("counts no cancelled order as activity, and moves activity with a merge", async () => {
    const [ann, bob] = [await member("Ann"), await member("Bob")]
    const occurred_at = clock.inDays(-30)
    await shop.recordPurchase(ann, 10, { occurred_at })
    await shop.cancel(await ann.buy([{ price: 10 }]))
    await shop.admin.post(`${ACCOUNTS}/${bob.id}/merge`, { from_customer_id: ann.id })

    expect((await list("order=-last_active_at")).accounts).toMatchObject([
      { customer_id: bob.id, last_active_at: occurred_at },
      { customer_id: ann.id, last_active_at: null },
    ])
  })

  it("reads a day in the program's time zone, and names a value that it cannot read", async () => {
    await shop.setProgram({ time_zone: "Asia/Tokyo" })
    await shop.recordPurchase(await member("Ann"), 10, { occurred_at: "2024-03-09T16:00:00Z" })

    expect(await names("active_since=2024-03-10")).toEqual(["Ann"])
    expect(await names("inactive_since=2024-03-10")).toEqual([])
    await expectRefusal(list("min_points=1.5"), "invalid_request", /min_points/)
    await expectRefusal(list("inactive_since=yesterday"), "invalid_request", /inactive_since/)
  })
})

describe("a search", () => {
  const found = async (path, q) => {
    const { accounts, customers = accounts } = await shop.admin.get(
      `${path}?q=${encodeURIComponent(q)}`
    )
    return customers.map((it) => (it.customer ?? it).first_name).sort()
  }

  it("finds whom Medusa's own search finds, also without the customers' table", async () => {
    const email = `${family}.Smith@Bikes.example`
    await member("Ann", { email, company_name: "Bob's Bikes", phone: "+1 555 0100" })
    await member("Bob", { email: `${family}.smith@boats.example` })
    const gone = await member("Bobby")
    await shop.container.resolve("customer").softDeleteCustomers(gone.id)
    const searches = {
      ...{ "": ["Ann", "Bob"], BOB: ["Ann", "Bob"], "ann  's": ["Ann"], "555 +": ["Ann"] },
      ...{ [email]: ["Ann"], "smith@": ["Ann", "Bob"], "h@bo": ["Bob"], "ann carl": [] },
    }

    for (const [words, names] of Object.entries(searches)) {
      const q = `${family} ${words}`
      expect([q, await found("/admin/customers", q)]).toEqual([q, names])
      expect([q, await found(ACCOUNTS, q)]).toEqual([q, names])
    }
    separateCustomers()
    expect(await found(ACCOUNTS, `${family} bob`)).toEqual(["Ann", "Bob"])
  })

  it("takes %, _ and \\ as text", async () => {
    await member("100%_\\")
    await member("1000")

    for (const word of ["%", "0%_", "\\"]) {
      expect(await found(ACCOUNTS, `${family} ${word}`)).toEqual(["100%_\\"])
    }
  })

  it("counts and pages 600 matches without sending their ids to the database", async () => {
    const people = `(select '${family}_' || lpad(n::text, 3, '0') as id from generate_series(1, 600) n) it`
    shop.afterTest(() =>
      shop.sql(`
        delete from loyalty_account where id in (select id from ${people});
        delete from customer where id in (select id from ${people})`)
    )
    await shop.sql(`
      insert into customer (id, last_name) select id, '${family}' from ${people};
      insert into loyalty_account (id, customer_id) select id, id from ${people}`)
    const sent = await statementsOf(async () =>
      expect(await list("tier_id=none&max_points=0&offset=599")).toMatchObject({
        accounts: [{ customer_id: `${family}_001` }],
        count: 600,
      })
    )

    expect(JSON.stringify(sent)).toContain(`${family}_001`)
    expect(JSON.stringify(sent)).not.toContain(`${family}_300`)
  })

  it("does without its index where pg_trgm is not allowed, and uses it where it is", async () => {
    const knex = shop.container.resolve("__pg_connection__")
    const ann = await member("Ann")
    const restricted = await knex.transaction()
    await restricted.raw(`
      drop extension if exists pg_trgm cascade;
      create role no_extensions;
      set local role no_extensions`)
    const logger = { warn: jest.fn() }
    const resolve = (key) => ({ __pg_connection__: restricted, logger })[key]
    await addSearchIndex({ container: { resolve } }).finally(() => restricted.rollback())
    expect(logger.warn.mock.calls).toEqual([[expect.stringMatching(/permission denied.*pg_trgm/)]])

    await addSearchIndex({ container: shop.container })
    const sent = await statementsOf(async () =>
      expect(await found(ACCOUNTS, ann.email)).toEqual(["Ann"])
    )
    const { sql, bindings } = sent.find(({ sql }) => sql.includes(" like "))
    // A table this small is read in any way at all, so every other way is closed.
    const db = await knex.transaction()
    await db.raw(`
      set local enable_seqscan = off;
      update pg_index set indisvalid = false
      where indrelid = 'customer'::regclass and indexrelid::regclass::text !~ '_search$'`)
    const plan = await db.raw(`explain ${sql.replace(/\$\d+/g, "?")}`, bindings)
    await db.rollback()
    expect(JSON.stringify(plan.rows)).toContain("Index Scan on loyalty_sweep_customer_search")
  })
})

async function statementsOf(work: () => Promise<void>) {
  const knex = shop.container.resolve("__pg_connection__")
  const sent = []
  const note = ({ sql, bindings }) => sent.push({ sql, bindings })
  knex.on("query", note)
  await work().finally(() => knex.off("query", note))
  return sent
}
