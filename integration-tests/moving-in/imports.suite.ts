import { deleteCustomersWorkflow } from "@medusajs/medusa/core-flows"
import { clock, expectRefusal, shop, unique } from "../support"
import { dryRun, importFile, undo } from "../support/moving-in"

const csv = (...rows: unknown[][]) => rows.map((row) => row.join(",")).join("\n")
const HEADER = ["email", "points"]

const birthdayOf = async ({ id }) =>
  (await shop.container.resolve("loyalty_program").profiles.get(id)).birthday

const entriesOf = async ({ id }) =>
  (await shop.admin.get(`/admin/loyalty/accounts/${id}/entries`)).entries

describe("adding", () => {
  it("gives points by address or id, with their end, reason and birthday", async () => {
    await shop.setProgram({ time_zone: "Europe/Berlin", expiry: { mode: "age", days: 10 } })
    const [ann, bob, cy] = [
      await shop.shopper({ points: 5 }),
      await shop.shopper(),
      await shop.shopper(),
    ]
    const year = clock.nextYear()

    const done = await importFile(
      csv(
        [
          "Customer ID",
          "Users Email",
          "Lifetime Points",
          "Points Balance",
          "Expiry",
          "DOB",
          "Reason",
        ],
        ["", ann.email, 9, 100, "never", "1990-02-03", "Old card"],
        [bob.id, "", 9, 200, `${year}-06-30`, "", ""],
        [4711, cy.email, 9, 300, "", "", ""]
      )
    )

    expect(done).toMatchObject({
      status: "done",
      rows: 3,
      applied: 3,
      points: 600,
      progress: 1,
      problems: [],
    })
    expect(done.file).toMatchObject({
      columns: { points: "Points Balance" },
      ignored_columns: ["Lifetime Points"],
    })
    expect(await ann.account()).toMatchObject({ points: 105, next_expiry: { points: 5 } })
    expect((await bob.account()).next_expiry).toEqual({
      points: 200,
      expires_at: `${year}-06-30T22:00:00.000Z`,
    })
    expect(
      (Date.parse((await cy.account()).next_expiry.expires_at) - Date.now()) / 86_400_000
    ).toBeCloseTo(10, 0)
    expect(await birthdayOf(ann)).toBe("1990-02-03")
    expect((await entriesOf(ann))[0]).toMatchObject({
      type: "adjust",
      reason: "Old card",
      reference: "import",
      reference_id: done.id,
      actor_id: shop.adminId,
    })
    expect((await entriesOf(bob))[0].reason).toBe("Imported balance")
  })

  it("announces each change, and links each new account to its customer", async () => {
    const ann = await shop.shopper()

    await importFile(csv(HEADER, [ann.email, 100], [ann.email, -30], [ann.email, 5]))

    expect(shop.events.named("loyalty.balance_changed").map((it) => it.balance_after)).toEqual([
      100, 70, 75,
    ])
    const { data } = await shop.container
      .resolve("query")
      .graph({ entity: "customer", fields: ["loyalty_account.balance"], filters: { id: ann.id } })
    expect(Number(data[0].loyalty_account.balance)).toBe(75)
  })

  it("writes off expired points first, and repays a debt", async () => {
    const [expired, owing] = [await shop.shopper(), await shop.shopper()]
    await shop.adjust(expired, 40, { expires_at: clock.inDays(1) })
    await importFile(csv(HEADER, [owing.email, -30]), { mode: "set" })
    clock.advance({ days: 2 })

    await importFile(
      csv([...HEADER, "expires"], [expired.email, 100], [owing.email, 100, clock.inDays(5)])
    )

    await expired.expectHistory(["adjust", 40], ["expire", -40], ["adjust", 100])
    expect(await owing.account()).toMatchObject({ points: 70, next_expiry: { points: 70 } })
  })

  it("lists each row that it leaves out, and applies the others", async () => {
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    const guest = await shop.shopper({ has_account: false })
    const file = csv(
      ["email", "points", "expires_at", "customer_id"],
      ["nobody@example.com", 1, "", ""],
      [],
      [ann.email, "lots", "", ""],
      [ann.email, 2.5, "", ""],
      [ann.email, 3, "2020-01-31", ""],
      [ann.email, -4, "", ""],
      [ann.email, 5, "", bob.id],
      [guest.email, 6, "", ""],
      ["", 7, "", ""],
      [ann.email, 1, 200, "", ""],
      [bob.email, 1e12, "", ""],
      [bob.email, 1, "", ""]
    )

    const forecast = await dryRun(file)
    const done = await importFile(file)

    expect(done.problems).toEqual(
      Object.entries({
        2: /No customer has the address "nobody@example.com"/,
        4: /"lots" is not a number/,
        5: /not a whole number.*rounding/,
        6: /expired/,
        7: /takes 4 points, but only 0/,
        8: /different customers/,
        9: /is a guest/,
        10: /names no customer/,
        11: /"1,200" may be one number/,
        13: /limit/,
      }).map(([row, message]) => ({ row: Number(row), message: expect.stringMatching(message) }))
    )
    expect(done).toMatchObject({ rows: 11, applied: 1, problem_count: 10, points: 1e12 })
    expect(forecast).toMatchObject({ applied: 1, points: 1e12, problems: done.problems })
    expect(
      await shop.admin.get(`/admin/loyalty/imports/${done.id}/problems?offset=9`)
    ).toMatchObject({
      count: 10,
      problems: [{ row: 13 }],
    })
    await ann.expectHistory()
    await undo(done)
  })

  it("finds addresses that the store has in mixed case, and prefers the registered customer", async () => {
    const name = unique("Mixed")
    const member = await shop.shopper({ email: `${name}@Example.com` })
    const guest = await shop.shopper({
      email: `${name.toLowerCase()}@example.com`,
      has_account: false,
    })

    await importFile(csv(HEADER, [`${name.toUpperCase()}@EXAMPLE.COM`, 10]), { guests: true })

    await member.expectBalance(10)
    await guest.expectBalance(0)
  })
})

describe("setting", () => {
  it("writes the difference, up or down", async () => {
    const shoppers = [
      await shop.shopper({ points: 30 }),
      await shop.shopper({ points: 500 }),
      await shop.shopper({ points: 100 }),
    ]
    const file = csv(HEADER, ...shoppers.map(({ email }) => [email, 100]), [shoppers[0].email, 7])
    const expected = {
      applied: 3,
      points: -330,
      problems: [{ row: 5, message: expect.stringMatching(/Row 2 has already set/) }],
    }

    expect(await dryRun(file, { mode: "set" })).toMatchObject(expected)
    await shoppers[0].expectBalance(30)
    expect(await importFile(file, { mode: "set" })).toMatchObject(expected)

    await shoppers[0].expectHistory(["adjust", 30], ["adjust", 70])
    await shoppers[1].expectHistory(["adjust", 500], ["adjust", -400])
    await shoppers[2].expectHistory(["adjust", 100])
  })

  it("makes no negative balance where the program allows none", async () => {
    await shop.setProgram({ allow_negative_balance: false })
    const ann = await shop.shopper({ points: 10 })

    expect((await importFile(csv(HEADER, [ann.email, -5]), { mode: "set" })).problem_count).toBe(1)

    await ann.expectBalance(10)
  })
})

describe("a file that is sent again", () => {
  it("pays once, at the same moment or saved anew", async () => {
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    const file = csv(HEADER, [ann.email, 1200], [bob.email, 5])

    const answers = await Promise.all([importFile(file), importFile(file), importFile(file)])
    const resaved = await importFile(
      `Points;E-Mail\r\n5;${bob.email.toUpperCase()}\r\n1.200;${ann.email}\r\n`
    )

    expect(answers.filter((it) => !it.repeated)).toHaveLength(1)
    expect(resaved).toMatchObject({ id: answers[0].id, repeated: true })
    expect((await dryRun(file)).repeat_of).toBe(resaved.id)
    await ann.expectHistory(["adjust", 1200])
  })

  it("does not set again a balance that was spent since", async () => {
    const ann = await shop.shopper()
    await importFile(csv(HEADER, [ann.email, 100]), { mode: "set" })
    await shop.adjust(ann, -60)

    await importFile(csv(HEADER, [ann.email, 100]), { mode: "set" })

    await ann.expectBalance(40)
  })

  it("pays those who have registered since, unless another file has", async () => {
    const ann = await shop.shopper()
    const [late, later] = [`${unique("late")}@example.com`, `${unique("later")}@example.com`]
    const file = csv(HEADER, [ann.email, 1], [late, 20], [later, 300])
    await importFile(file)
    const [bob, cy] = [await shop.shopper({ email: late }), await shop.shopper({ email: later })]
    await importFile(csv(HEADER, [later, 300]))

    expect(await importFile(file)).toMatchObject({
      applied: 2,
      skipped: 1,
      points: 21,
      problem_count: 0,
      problems: [],
    })

    await ann.expectBalance(1)
    await bob.expectBalance(20)
    await cy.expectBalance(300)
  })

  it("pays again as a new batch, once", async () => {
    const ann = await shop.shopper()
    for (const batch of ["March", "April", "April"])
      await importFile(csv(HEADER, [ann.email, 10]), { batch })

    await ann.expectBalance(20)
  })

  it("is warned of once corrected, and can leave out what was paid", async () => {
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    await importFile(csv(HEADER, [ann.email, 10], [bob.email, "2O"]))
    const corrected = csv(HEADER, [ann.email, 10], [bob.email, 20])

    expect(await dryRun(corrected)).toMatchObject({
      paid_before: 1,
      warnings: [expect.stringMatching(/skip_paid/)],
    })
    expect(await importFile(corrected, { skip_paid: true })).toMatchObject({
      applied: 1,
      skipped: 1,
    })

    await ann.expectBalance(10)
    await bob.expectBalance(20)
  })

  it("may not borrow another file's key", async () => {
    const ann = await shop.shopper()
    const settings = { idempotency_key: unique("key") }
    await importFile(csv(HEADER, [ann.email, 10]), settings)

    await expectRefusal(importFile(csv(HEADER, [ann.email, 11]), settings), "idempotency_conflict")
  })
})

describe("undoing", () => {
  it("puts back balances, ends and birthdays, once, and frees the file", async () => {
    const [ann, bob] = [await shop.shopper(), await shop.shopper()]
    await shop.adjust(ann, 30, { expires_at: clock.inDays(5) })
    await shop.adjust(bob, 500, { expires_at: clock.inDays(9) })
    const before = [await ann.account(), await bob.account()]
    await importFile(csv([...HEADER, "birthday"], [ann.email, 0, "1980-01-01"]))
    const file = csv(
      [...HEADER, "birthday"],
      [ann.email, 100, "1990-02-03"],
      [bob.email, 100, "1991-02-03"]
    )
    const done = await importFile(file, { mode: "set" })

    await Promise.all([undo(done), undo(done)])

    expect(await undo(done)).toMatchObject({
      status: "undone",
      rows_undone: 2,
      points_undone: -330,
      progress: 1,
    })
    expect([await ann.account(), await bob.account()]).toEqual(before)
    expect([await birthdayOf(ann), await birthdayOf(bob)]).toEqual(["1980-01-01", null])
    expect(await importFile(file, { mode: "set" })).toMatchObject({ repeated: false, points: -330 })
  })

  it.each([
    { allow_negative_balance: true, balance: -60 },
    { allow_negative_balance: false, balance: 0 },
  ])("leaves $balance if 60 were spent", async ({ allow_negative_balance, balance }) => {
    await shop.setProgram({ allow_negative_balance })
    const ann = await shop.shopper()
    const done = await importFile(csv(HEADER, [ann.email, 100]))
    await shop.adjust(ann, -60)

    await undo(done)

    await ann.expectBalance(balance)
  })

  it("does not take expired points a second time", async () => {
    const ann = await shop.shopper({ points: 30 })
    const done = await importFile(csv([...HEADER, "expires"], [ann.email, 100, clock.inDays(1)]))
    clock.advance({ days: 2 })

    await undo(done)

    await ann.expectBalance(30)
  })

  it("refuses a dry run", async () => {
    await expectRefusal(undo(await dryRun("email,points\na@example.com,1")), "invalid_request")
  })
})

it("keeps nothing of a deleted customer's rows", async () => {
  const ann = await shop.shopper()
  const done = await importFile(
    csv(
      [...HEADER, "birthday", "reason"],
      [ann.email, 1, "1971-07-17", "Private"],
      [ann.email, "Private", "", ""]
    )
  )

  await deleteCustomersWorkflow(shop.container).run({ input: { ids: [ann.id] } })
  await shop.events.settle()

  const rows = JSON.stringify(
    await shop.sql("select * from loyalty_import_row where import_id = ?", done.id)
  )
  expect(rows).not.toMatch(/example.com|1971|Private/)
  expect(await birthdayOf(ann)).toBeNull()
})

it("lists real imports, and forgets a dry run after a day", async () => {
  const ann = await shop.shopper()
  const done = await importFile(csv(HEADER, [ann.email, 1]), { filename: "members.csv" })
  const forecast = await dryRun(csv(HEADER, [ann.email, "x"]))
  expect((await shop.admin.get("/admin/loyalty/imports?limit=1")).imports).toMatchObject([
    { id: done.id, filename: "members.csv" },
  ])

  clock.advance({ days: 1 })
  await shop.sweep()

  expect(await shop.tablesMentioning(forecast.id)).toEqual([])
})
