import { setTimeout as sleep } from "node:timers/promises"
import { Api } from "../support/api"
import type { Cart } from "../support/cart"
import { Catalog, unique } from "../support/catalog"
import { Shopper } from "../support/shopper"
import { Cluster, SETTLE_AFTER_SECONDS } from "./cluster"

const BALANCE = 5_000
const PRICE = 100
const RACERS = 3
const CARTS_EACH = 4

const cluster = new Cluster()
let doomed, survivor, worker, admin: Api, catalog: Catalog

beforeAll(async () => {
  await cluster.open()
  // Medusa creates the default store on its first start, which two must not do at once.
  survivor = await cluster.start("server")
  ;[doomed, worker] = await Promise.all([cluster.start("server"), cluster.start("worker")])
  admin = new Api(survivor.url).signedInAs("user", "user_staff")
  catalog = await new Catalog(admin).open()
  await admin.post("/admin/loyalty/program", {
    rates: [{ currency_code: "usd", earn_rate: 1, point_value: 0.01 }],
  })
})

afterAll(() => cluster.close())

async function register(adjustment = {}) {
  const api = new Api(survivor.url, { "x-publishable-api-key": catalog.publishableKey })
  const email = `${unique("shopper")}@example.com`
  const { token } = await api.post("/auth/customer/emailpass/register", {
    email,
    password: "secret",
  })
  const { customer } = await api
    .with({ authorization: `Bearer ${token}` })
    .post("/store/customers", { email })
  await admin.post(`/admin/loyalty/accounts/${customer.id}/adjustments`, {
    points: BALANCE,
    reason: "Welcome",
    ...adjustment,
  })
  return new Shopper(api.signedInAs("customer", customer.id), catalog, customer.id, email)
}

/** A cart that spends a whole balance and only needs completing, on one server. */
async function readyCart(shopper: Shopper, server, card = {}) {
  const cart = await shopper.cart([{ price: PRICE }], { points: BALANCE })
  await cart.startPayment(card)
  return cart.through(new Api(server.url, cart.api.headers))
}

/** For each new shopper, carts on both servers that all count on the same points. */
async function racingCarts() {
  const shoppers = []
  for (let n = 0; n < RACERS; n++) shoppers.push(await register())
  return Promise.all(
    shoppers.flatMap((shopper) =>
      Array.from({ length: CARTS_EACH }, (_, n) =>
        readyCart(shopper, n % 2 ? doomed : survivor, { delay_ms: 300 })
      )
    )
  )
}

/** Answers "order", a refusal's code, or "lost" if the server never answered. */
function complete(cart: Cart) {
  return cart.complete().then(
    () => "order",
    (error) => (error.status ? (error.code ?? error.message) : "lost")
  )
}

it("sweeps on the worker's schedule", async () => {
  const { id } = await register({ expires_at: new Date(Date.now() + 10_000).toISOString() })

  await cluster.until("select from loyalty_entry where customer_id = $1 and type = 'expire'", id)

  expect(
    await cluster.rows("select balance::int from loyalty_account where customer_id = $1", id)
  ).toEqual([{ balance: 0 }])
})

it("gives one tier and one award for purchases that race on two servers", async () => {
  const from = (min_purchase_value) => [{ currency_code: "usd", min_purchase_value }]
  await admin.post("/admin/tiers", { name: "Silver", tier_rules: from(1_000) })
  const { tier } = await admin.post("/admin/tiers", { name: "Gold", tier_rules: from(2_000) })
  await admin.post("/admin/loyalty/offers", {
    name: "Welcome to Gold",
    trigger: { type: "tier_reached", tier_id: tier.id },
    award: { points: 7 },
  })
  const { id } = await register()

  await Promise.all(
    Array.from({ length: 8 }, (_, n) =>
      new Api((n % 2 ? doomed : survivor).url, admin.headers).post("/admin/loyalty/purchases", {
        external_id: unique("receipt"),
        customer_id: id,
        order: { currency_code: "usd", value: 250 },
      })
    )
  )
  await cluster.until("select from loyalty_award where customer_id = $1", id)
  await cluster.until("select from tier_membership where customer_id = $1 and not unfollowed", id)

  const links = "select tier_id from tier_tier_customer_customer where deleted_at is null"
  expect(await cluster.rows(`${links} and customer_id = $1`, id)).toEqual([{ tier_id: tier.id }])
  const { account } = await admin.get(`/admin/loyalty/accounts/${id}`)
  expect(account.points).toBe(BALANCE + 2_000 + 7)
})

it("keeps the books through a killed server and a restarted Redis", async () => {
  const [first, second] = [await racingCarts(), await racingCarts()]
  const paying = await readyCart(await register(), doomed, { delay_ms: 300_000 })
  const linking = await readyCart(await register(), doomed)
  const ordering = await readyCart(await register(), doomed)
  const holdOf = "select from loyalty_hold where cart_id = $1"

  // Three checkouts are stopped where a crash does most harm: with an order but no payment, with an
  // order that its cart does not know of, and with a hold but no order. The race runs into them.
  const outcomes = [complete(paying)]
  await cluster.until("select from order_cart where cart_id = $1", paying.id)
  const resumeLinks = await cluster.stallWrites("order_cart")
  outcomes.push(complete(linking))
  await cluster.until(`select from "order" where customer_id = $1`, linking.data.customer_id)
  const resumeOrders = await cluster.stallWrites("order")
  outcomes.push(complete(ordering), ...first.map(complete))
  await cluster.until(holdOf, ordering.id)
  await cluster.until(
    "select from loyalty_hold where cart_id = any($1) having count(*) >= $2",
    first.map(({ id }) => id),
    RACERS
  )

  await doomed.process.stop("SIGKILL")
  await resumeOrders()
  await resumeLinks()
  expect((await Promise.all(outcomes)).slice(0, 3)).toEqual(["lost", "lost", "lost"])

  // The second race loses Redis while its winners are paying.
  doomed = await cluster.start("server", doomed.port)
  const racing = Promise.all(second.map(complete))
  await cluster.until(
    "select from order_cart where cart_id = any($1)",
    second.map(({ id }) => id)
  )
  await cluster.restartRedis()
  expect(await racing).toContain("insufficient_points")

  // Shoppers who got no order try again.
  for (const cart of [...first, ...second]) await complete(cart)

  await sleep((SETTLE_AFTER_SECONDS + 1) * 1000)
  expect((await admin.post("/admin/loyalty/sweep")).sweep.failures).toEqual([])

  const orders = await cluster.rows(`
    select customer_id,
      (select sum(amount)::float from order_item item
        join order_line_item_adjustment using (item_id) where item.order_id = o.id) as discount,
      array(select points::int from loyalty_entry where order_id = o.id and type = 'redeem') as debits,
      array(select points::int from loyalty_entry where order_id = o.id and type = 'earn') as credits
    from "order" o where deleted_at is null`)
  const buyers = [
    ...new Set([paying, linking, ...first, ...second].map(({ data }) => data.customer_id)),
  ]
  const byCustomer = (a, b) => a.customer_id.localeCompare(b.customer_id)
  expect(orders.sort(byCustomer)).toEqual(
    buyers
      .map((customer_id) => ({ customer_id, discount: 50, debits: [-BALANCE], credits: [50] }))
      .sort(byCustomer)
  )
  for (const id of [...buyers, ordering.data.customer_id]) {
    const { account } = await admin.get(`/admin/loyalty/accounts/${id}`)
    expect(account.points).toBe(buyers.includes(id) ? 50 : BALANCE)
  }
  expect(await cluster.rows("select cart_id from loyalty_hold where state = 'held'")).toEqual([])
  expect(await admin.get("/admin/loyalty/audit")).toMatchObject({ ok: true, problems: [] })
})

describe("a worker that is killed in the middle of a batch", () => {
  const crowd = "starts_with(customer_id, 'cus_crowd_')"

  beforeAll(() =>
    cluster.rows(`
      insert into customer (id, email, has_account, created_at, updated_at)
      select 'cus_crowd_' || n, n || '@crowd.example', true, '2020-01-01', '2020-01-01'
      from generate_series(1001, 2000) n`)
  )

  /** Kills the worker once a statement with this text is stalled. Its successor is told nothing. */
  async function killWorkerAt(statement: string, resume: () => Promise<unknown>) {
    await cluster.until(
      "select from pg_stat_activity where wait_event_type = 'Lock' and strpos(query, $1) > 0",
      statement
    )
    await cluster.until("select where not exists (select from loyalty_bulk_outbox)")
    await worker.process.stop("SIGKILL")
    await resume()
    // If it was also sweeping, no other worker would sweep for three minutes.
    await cluster.rows("delete from loyalty_cursor where name = 'lease'")
  }

  it("leaves an import to the next worker, which pays each row once", async () => {
    const rows = Array.from({ length: 1_000 }, (_, n) => `${1_001 + n}@crowd.example,${n + 1}`)
    // The request spends its three seconds on the first batch, so the worker gets the others.
    const resumeEntries = await cluster.stallWrites("loyalty_entry")
    const { id } = (
      await admin
        .with({ "content-type": "text/csv" })
        .post("/admin/loyalty/imports", ["email,points", ...rows].join("\n"))
    ).import
    const read = async () => (await admin.get(`/admin/loyalty/imports/${id}`)).import
    const resume = await cluster.hold("select from loyalty_import_row where row = 600 for update")
    await resumeEntries()

    // By then the third batch has written its accounts, lots and entries.
    await killWorkerAt("update loyalty_import_row", resume)
    expect(await read()).toMatchObject({ status: "running", applied: 500 })
    worker = await cluster.start("worker")
    await cluster.until("select from loyalty_import where id = $1 and status = 'done'", id)
    await cluster.until("select where not exists (select from loyalty_bulk_outbox)")

    expect(await read()).toMatchObject({ applied: 1_000, points: 500_500, error: null })
    expect(
      await cluster.rows(`
        select balance::int,
          array(select points::int from loyalty_entry where customer_id = it.customer_id) as entries,
          (select count(*)::int from customer_customer_loyalty_program_loyalty_account
            where customer_id = it.customer_id) as links
        from loyalty_account it where ${crowd} order by customer_id`)
    ).toEqual(rows.map((_, n) => ({ balance: n + 1, entries: [n + 1], links: 1 })))
    expect(await admin.get("/admin/loyalty/audit")).toMatchObject({ ok: true, problems: [] })
  })

  it("leaves a reassignment to the next worker, which gives each customer one tier", async () => {
    const resume = await cluster.hold(`
      insert into tier_membership (id, customer_id, version) values ('held', 'cus_crowd_1500', 1)`)
    const { tier } = await admin.post("/admin/tiers", {
      name: "Member",
      tier_rules: [{ currency_code: "usd", min_purchase_value: 0 }],
    })
    const members = async () => (await admin.get(`/admin/tiers/${tier.id}/customers?q=crowd`)).count

    await killWorkerAt("insert into tier_membership as kept", resume)
    expect(await members()).toBeGreaterThan(200)
    expect(await members()).toBeLessThan(500)
    worker = await cluster.start("worker")
    await cluster.until("select from tier_setting where reassign_after is null")

    expect(
      await cluster.rows(`
        select array(select to_tier_id from tier_change where customer_id = it.customer_id) as changes,
          array(select tier_id from tier_tier_customer_customer
            where customer_id = it.customer_id and deleted_at is null) as links,
          unfollowed
        from tier_membership it where ${crowd}`)
    ).toEqual(Array(1_000).fill({ changes: [tier.id], links: [tier.id], unfollowed: false }))
  })
})
