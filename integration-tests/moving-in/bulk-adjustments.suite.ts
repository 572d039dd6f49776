import { clock, expectRefusal, shop, unique } from "../support"
import { subjectsTo, turnOn } from "../support/emails"
import { addGroup, excludedGroup, join, setExcluded } from "../support/members"
import { finished, importFile, undo } from "../support/moving-in"
import { addTier, giveTier } from "../support/tiers"

const send = async (body: object) =>
  (await shop.admin.post("/admin/loyalty/bulk-adjustments", { reason: "Spring", ...body })).import

const give = async (body: object) => finished(await send(body))

const idsOf = (...shoppers) => ({ customer_ids: shoppers.map(({ id }) => id) })

const entriesOf = async ({ id }) =>
  (await shop.admin.get(`/admin/loyalty/accounts/${id}/entries`)).entries

const stored = () =>
  shop.sql(`select (select count(*) from loyalty_import) as imports,
    (select count(*) from loyalty_import_row) as rows, (select count(*) from loyalty_account) as accounts`)

it("gives a tier points as a staff adjustment, with a note and an expiry", async () => {
  const gold = await addTier(unique("Gold"), 9_000_000)
  const [ann, bob, outsider] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  await giveTier(ann, gold)
  await giveTier(bob, gold)
  const report = async () => (await shop.admin.get("/admin/loyalty/report")).report
  const before = await report()
  const expires_at = clock.inDays(30)
  const note = `Thank you, "friend" <3 ?`

  const gift = await give({ tier_id: gold.id, points: 1_000, note, expires_at })

  expect(gift).toMatchObject({
    ...{ status: "done", source: "bulk_adjustment", rows: 2, applied: 2, points: 2_000 },
    adjustment: { tier_id: gold.id, name: gold.name, points: 1_000, note, expires_at },
  })
  expect(await bob.account()).toMatchObject({ points: 1_000, next_expiry: { expires_at } })
  await outsider.expectBalance(0)
  const cause = { type: "adjust", reference: "bulk_adjustment", reference_id: gift.id, note }
  expect(await entriesOf(ann)).toMatchObject([
    { ...cause, reason: "Spring", actor_id: shop.adminId },
  ])
  expect(await ann.history()).toMatchObject([{ type: "adjust", points: 1_000, note }])
  expect(JSON.stringify(await ann.history())).not.toContain("Spring")
  expect(await report()).toMatchObject({
    adjusted: before.adjusted + 2_000,
    imported: before.imported,
  })
  expect((await shop.admin.get("/admin/loyalty/imports?limit=1")).imports[0].id).toBe(gift.id)
})

it("reaches only a group's members, as its dry run says without writing", async () => {
  const [group, wholesale] = [await addGroup(), await excludedGroup()]
  const people = []
  for (const fields of [{}, { has_account: false }, {}, {}, {}]) {
    people.push(await shop.shopper(fields))
    await join(people.at(-1), group)
  }
  const [member, , banned, trader, deleted] = people
  await setExcluded(banned, true)
  await join(trader, wholesale)
  await shop.container.resolve("customer").softDeleteCustomers(deleted.id)
  const body = { customer_group_id: group, points: 50 }
  const outcome = { rows: 4, applied: 1, skipped: 3, problem_count: 0, points: 50, status: "done" }
  const before = await stored()

  expect(await send({ ...body, dry_run: true })).toMatchObject({ ...outcome, dry_run: true })
  expect(await stored()).toEqual(before)

  const gift = await give(body)
  expect(gift).toMatchObject(outcome)
  expect(
    await shop.sql("select customer_id from loyalty_entry where reference_id = ?", gift.id)
  ).toEqual([{ customer_id: member.id }])
})

it("adjusts each named customer once, even a guest or someone excluded", async () => {
  await shop.setProgram({ expiry: { mode: "inactivity", days: 365 } })
  const [guest, banned] = [await shop.shopper({ has_account: false }), await shop.shopper()]
  await setExcluded(banned, true)

  const gift = await give({ ...idsOf(guest, banned, guest), points: 5, expires_at: null })

  expect(gift).toMatchObject({ rows: 2, applied: 2, points: 10 })
  expect(await banned.account()).toMatchObject({ points: 5, next_expiry: null })
})

it("pays once for a key, even at a double click, and again without it", async () => {
  const ann = await shop.shopper()
  const body = { ...idsOf(ann), points: 100, expires_at: clock.inDays(1) }
  const keyed = { ...body, idempotency_key: unique("key") }

  const [first, second] = await Promise.all([give(keyed), give(keyed)])
  expect([second.id, first.repeated !== second.repeated]).toEqual([first.id, true])
  await ann.expectBalance(100)
  await expectRefusal(send({ ...keyed, points: 101 }), "idempotency_conflict", /different request/)

  await give(body)
  await give({ ...body, idempotency_key: unique("key") })
  expect(await give(body)).toMatchObject({ repeated: false, paid_before: 0, warnings: [] })
  await ann.expectBalance(400)

  clock.advance({ days: 2 })
  expect(await send(keyed)).toMatchObject({ id: first.id, repeated: true })
})

it("is not taken for an imported balance of the same points", async () => {
  const ann = await shop.shopper()
  await give({ ...idsOf(ann), points: 100 })

  await importFile(`email,points\n${ann.email},100`, { skip_paid: true })

  await ann.expectBalance(200)
})

it("takes points from those who have enough, and names the others", async () => {
  const [rich, poor] = [await shop.shopper({ points: 100 }), await shop.shopper({ points: 30 })]
  const body = { ...idsOf(rich, poor), points: -100 }
  const outcome = { rows: 2, applied: 1, problem_count: 1, points: -100 }

  expect(await send({ ...body, dry_run: true })).toMatchObject(outcome)
  const taking = await give(body)

  const message = "This takes 100 points, but only 30 are available."
  expect(taking).toMatchObject({ ...outcome, problems: [{ customer_id: poor.id, message }] })
  await rich.expectBalance(0)
  await undo(taking)
  await rich.expectBalance(100)
  await poor.expectBalance(30)
})

it("is undone after some was spent, which leaves a debt and not the note", async () => {
  const [ann, bob] = [await shop.shopper(), await shop.shopper({ points: 7 })]
  const gift = await give({ ...idsOf(ann, bob), points: 100, note: "Enjoy" })
  await shop.adjust(ann, -60)

  expect(await undo(gift)).toMatchObject({ status: "undone", points_undone: 200 })

  await ann.expectBalance(-60)
  await bob.expectBalance(7)
  expect((await entriesOf(bob))[0]).toMatchObject({
    ...{ points: -100, reference: "bulk_adjustment", reason: "Bulk adjustment undone", note: null },
  })
})

it("gives to and takes back from a group that needs several batches", async () => {
  const [customer_group_id, prefix] = [await addGroup(), unique("cus")]
  const people = `(select '${prefix}_' || n as id from generate_series(1, 260) n) it`
  await shop.sql(`
    insert into customer (id, email, has_account, created_at)
      select id, id || '@example.com', true, '2020-01-01' from ${people};
    insert into customer_group_customer (id, customer_id, customer_group_id)
      select id, id, '${customer_group_id}' from ${people}`)
  const balances = () =>
    shop.sql(
      "select balance::int, count(*)::int from loyalty_account where starts_with(customer_id, ?) group by 1",
      prefix
    )

  const gift = await give({ customer_group_id, points: 3 })
  expect(await balances()).toEqual([{ balance: 3, count: 260 }])
  await undo(gift)
  expect(await balances()).toEqual([{ balance: 0, count: 260 }])
})

it("sends no email of its own, and lets the warning of an expiry through", async () => {
  const ann = await shop.shopper()
  await turnOn()

  await give({ ...idsOf(ann), points: 100, expires_at: clock.inDays(5) })
  expect(subjectsTo(ann.email)).toEqual([])
  await shop.sweep()

  expect(subjectsTo(ann.email)).toEqual([expect.stringMatching(/^Use your 100 points/)])
})

it("gives nothing to an empty group", async () => {
  expect(await give({ customer_group_id: await addGroup(), points: 5 })).toMatchObject({
    ...{ status: "done", rows: 0, applied: 0, points: 0, progress: 1 },
  })
})

it("refuses what it cannot do, and stores nothing", async () => {
  const [ann, bob, gone] = [await shop.shopper(), await shop.shopper(), await shop.shopper()]
  await shop.container.resolve("customer").softDeleteCustomers(gone.id)
  const before = await stored()
  const toAnn = (fields) => send({ ...idsOf(ann), points: 5, ...fields })

  for (const [whom, id] of [
    [idsOf(ann, gone), gone.id],
    [{ customer_ids: [ann.id, "cus_nobody"] }, "cus_nobody"],
    [{ tier_id: "tier_gone" }, "tier_gone"],
    [{ customer_group_id: "cusgroup_gone" }, "cusgroup_gone"],
  ]) {
    await expect(send({ ...whom, points: 5 })).rejects.toMatchObject({
      status: 404,
      body: { message: expect.stringContaining(id) },
    })
  }
  await expectRefusal(send({ points: 5 }), "invalid_request", /exactly one/)
  await expectRefusal(toAnn({ tier_id: "tier_1" }), "invalid_request", /exactly one/)
  await expectRefusal(toAnn({ customer_ids: [] }), "invalid_request", /customer_ids/)
  await expectRefusal(toAnn({ points: 0 }), "invalid_request", /cannot be 0/)
  await expectRefusal(toAnn({ expires_at: clock.inDays(-1) }), "invalid_request", /in the past/)
  await expectRefusal(toAnn({ points: -5, expires_at: clock.inDays(1) }), "invalid_request")
  await expectRefusal(toAnn({ ...idsOf(ann, bob), points: 1e12 }), "limit_exceeded")
  await expectRefusal(toAnn({ customer_ids: Array(10_001).fill(ann.id) }), "limit_exceeded")
  expect(await stored()).toEqual(before)
})
