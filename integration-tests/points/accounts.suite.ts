import { searchCustomers } from "../../src/medusa/internals/search-customers"
import { clock, expectRefusal, shop, unique } from "../support"
import { deleteCustomer, register } from "../support/guests"
import { addTier, giveTier } from "../support/tiers"

const ACCOUNTS = "/admin/loyalty/accounts"

it("shows a new customer an empty account", async () => {
  const shopper = await shop.shopper()
  const empty = { points: 0, pending_points: 0, next_expiry: null }

  expect(await shopper.account()).toMatchObject(empty)
  expect(await shopper.history()).toEqual([])
  expect((await shop.admin.get(`${ACCOUNTS}/${shopper.id}`)).account).toMatchObject({
    customer_id: shopper.id,
    ...empty,
  })
})

it("pages through the history, newest first, with an exact count", async () => {
  const shopper = await shop.shopper()
  for (const points of [10, 20, -5, 40]) await shop.adjust(shopper, points)
  const page = {
    entries: [
      { points: -5, balance_after: 25 },
      { points: 20, balance_after: 30 },
    ],
    count: 4,
    offset: 1,
    limit: 2,
  }

  expect(
    await shopper.api.get("/store/customers/me/loyalty-points/history?limit=2&offset=1")
  ).toMatchObject(page)
  expect(await shop.admin.get(`${ACCOUNTS}/${shopper.id}/entries?limit=2&offset=1`)).toMatchObject(
    page
  )
})

it("lists accounts, and finds one by its customer's email", async () => {
  const shopper = await shop.shopper({ points: 70 })
  await shop.shopper({ points: 80 })
  const [{ count }] = await shop.sql("select count(*)::int from loyalty_account")

  expect(await shop.admin.get(`${ACCOUNTS}?limit=1`)).toMatchObject({
    accounts: [{}],
    count,
    offset: 0,
    limit: 1,
  })
  expect(await shop.admin.get(`${ACCOUNTS}?q=${shopper.email}`)).toMatchObject({
    accounts: [{ customer_id: shopper.id, points: 70 }],
    count: 1,
  })
})

describe("a search of the accounts", () => {
  const family = unique("family")
  const found = async (path, q) => {
    const { accounts, customers = accounts } = await shop.admin.get(
      `${path}?q=${encodeURIComponent(q)}`
    )
    return customers.map((it) => (it.customer ?? it).first_name).sort()
  }
  const member = (fields) => shop.shopper({ points: 1, last_name: family, ...fields })

  it("finds whom Medusa's own search finds, also without the customers' table", async () => {
    await member({ first_name: "Ann", company_name: "Bob's Bikes", phone: "+1 555 0100" })
    await member({ first_name: "Bob" })
    const gone = await member({ first_name: "Bobby" })
    await shop.container.resolve("customer").softDeleteCustomers(gone.id)
    const searches = { "": ["Ann", "Bob"], BOB: ["Ann", "Bob"], "ann  's": ["Ann"], 555: ["Ann"] }

    for (const [words, names] of Object.entries({ ...searches, "ann carl": [] })) {
      const q = `${family} ${words}`
      expect([q, await found("/admin/customers", q)]).toEqual([q, names])
      expect([q, await found(ACCOUNTS, q)]).toEqual([q, names])
    }

    // With this path, the store's connection sees no `customer`, as if that had its own database.
    const elsewhere = await shop.container.resolve("__pg_connection__").transaction()
    shop.afterTest(() => elsewhere.rollback())
    await elsewhere.raw("set local search_path = pg_catalog")
    const resolve = (key) => (key === "__pg_connection__" ? elsewhere : shop.container.resolve(key))
    expect(await searchCustomers({ resolve }, `${family} bob`)).toHaveLength(2)
  })

  it("takes %, _ and \\ as text", async () => {
    await member({ first_name: "100%_\\" })
    await member({ first_name: "1000" })

    for (const word of ["%", "0%_", "\\"]) {
      expect(await found(ACCOUNTS, `${family} ${word}`)).toEqual(["100%_\\"])
    }
  })
})

it("filters accounts by tier, with an exact count", async () => {
  const tier = await addTier(unique("Tier"), 9_000_000)
  const low = await shop.shopper({ points: 10 })
  const high = await shop.shopper({ points: 20 })
  const outsider = await shop.shopper({ points: 30 })
  const list = (query) => shop.admin.get(`${ACCOUNTS}?tier_id=${tier.id}&${query}`)
  expect(await list("")).toMatchObject({ accounts: [], count: 0 })
  await giveTier(low, tier)
  await giveTier(high, tier)

  expect(await list("order=-points&limit=1")).toMatchObject({
    accounts: [{ customer_id: high.id, tier_id: tier.id }],
    count: 2,
  })
  expect(await list(`q=${low.email}`)).toMatchObject({ accounts: [{ points: 10 }], count: 1 })
  expect(await list(`q=${outsider.email}`)).toMatchObject({ accounts: [], count: 0 })
})

describe("an adjustment", () => {
  it("shows its note to the customer as typed, and forgets it with them", async () => {
    const shopper = await register()
    const note = `Sorry, O'Brien! <b>100%</b> 🎁`

    await shop.adjust(shopper, 300, { note })
    await shop.adjust(shopper, -100, { note: " " })
    expect(await shopper.history()).toMatchObject([{ note: null }, { note }])

    await deleteCustomer(shopper)
    const { entries } = await shop.admin.get(`${ACCOUNTS}/${shopper.id}/entries`)
    expect(entries[1]).toMatchObject({ points: 300, note: null, reason: null })
  })

  it("keeps its reason as typed, for staff only", async () => {
    const shopper = await shop.shopper()
    const reason = `O'Brien said "sorry"; <b>100%</b> ? $1 🎁`
    const expires_at = clock.inDays(10)

    expect(await shop.adjust(shopper, 300, { reason, expires_at })).toMatchObject({
      account: { points: 300, next_expiry: { points: 300, expires_at } },
      entry: { type: "adjust", points: 300, balance_after: 300, reason, actor_id: shop.adminId },
    })
    expect(JSON.stringify(await shopper.history())).not.toMatch(/sorry|user_/)
  })

  it("holds a trillion points exactly", async () => {
    const shopper = await shop.shopper({ points: 1e12 })

    await shop.adjust(shopper, -1)

    await shopper.expectBalance(999_999_999_999)
  })

  it("cannot take more than the balance, even when several come at once", async () => {
    const shopper = await shop.shopper({ points: 100 })

    await expectRefusal(shop.adjust(shopper, -101), "insufficient_points", /101.*100/)
    await Promise.allSettled(Array.from({ length: 8 }, () => shop.adjust(shopper, -30)))

    await shopper.expectBalance(10)
  })

  it("is made once for one idempotency key, and refused with another body", async () => {
    const [shopper, other] = [await shop.shopper(), await shop.shopper()]
    const key = { idempotency_key: unique("key") }

    const answers = await Promise.all([1, 2, 3, 4].map(() => shop.adjust(shopper, 100, key)))
    await shop.adjust(shopper, 5)

    expect(answers).toEqual(Array(4).fill(answers[0]))
    expect((await shop.adjust(shopper, 100, key)).entry).toEqual(answers[0].entry)
    await expectRefusal(shop.adjust(shopper, 101, key), "idempotency_conflict")
    await expectRefusal(
      shop.adjust(shopper, 100, { ...key, reason: "Other" }),
      "idempotency_conflict"
    )
    await expectRefusal(shop.adjust(other, 100, key), "idempotency_conflict")
    await shopper.expectBalance(105)
  })
})
