import { clock, expectRefusal, shop, unique } from "../support"
import { deleteCustomer, register } from "../support/guests"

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
