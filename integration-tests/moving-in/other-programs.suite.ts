import fc from "fast-check"
import { workbook, zipped } from "../../src/operations/imports/__tests__/workbooks"
import { expectRefusal, shop, unique } from "../support"
import { dryRun, fileFor, importFile, undo } from "../support/moving-in"

let ann, bob

beforeAll(async () => {
  ;[ann, bob] = [await shop.shopper(), await shop.shopper()]
})

const csv = (text) => fileFor(text, ann, bob)

it.each([
  // Smile, Yotpo, LoyaltyLion, Rivo and Growave
  [
    "First Name,Email,Points Balance,State,Referral URL / Ann,a,1200,member,http://i.refs.example/9qr5Pw",
    1200,
  ],
  ["email,points_earned,points_balance,points_redeemed / a,1500,1200,300", 1200],
  [
    "email,points_approved,points_pending,points_spent,Total Points,status / a,1200,50,300,1550,pending",
    1200,
  ],
  ["Email,Points Balance,Birthdate,Activation Date,Credits Balance / a,1200,,2020-01-01,5", 1200],
  ["Email,Points,Pending Points,Points Value,Lifetime Points / a,1200,5,12.00,9000", 1200],
  // The other columns agree with the points, or explain them.
  ["Email,Points,Total Points / a,1200,1200", 1200],
  ["Email,Points,Points Used / a,1200,0", 1200],
  ["Email,Points,Points Earned,Points Spent / a,1200,1500,300", 1200],
  ["email,points,lifetime / a,50,200 / b,35,40", 85],
  // Logs, and lots with their own ends
  ["email,points_amount / a,-300 / a,1500", 1200],
  ["email,points_amount,revoked_at / a,600, / a,600,", 1200],
  ["email,points_change,type / a,-100,redeem / b,5,earn / a,-200,redeem / a,1500,earn", 1205],
  ["email,points remaining,expires_at / a,200,2090-01-01 / a,1000,2091-01-01", 1200],
  ['email,points,address / a,1200,"""The Elms"", 1 High St\nLeeds"', 1200],
])("reads %j as %i", async (file, points) => {
  expect(await dryRun(csv(file))).toMatchObject({ points, problems: [] })
})

it.each([
  [
    "Email,Bonus Points,Total Points / a,50,1200",
    /Bonus Points.*Total Points/,
    { points_column: 3 },
  ],
  [
    "Email,Points,Points Used,Current Balance / a,1500,300,1200",
    /"Points".*Current Balance/,
    { points_column: 4 },
  ],
  [
    "user_email,points,points_balance / a,1500,1200",
    /"points".*points_balance/,
    { points_column: 3 },
  ],
  ["Email,Points,Points Left / a,1500,1200", /Points Left/, { points_column: "Points Left" }],
  ["Email,Total Points,Points Redeemed / a,1500,300", /Redeemed.*Total/, { used_points_column: 3 }],
  [
    "Email,Points Balance,Coupon Code / a,1200,X / a,1200,Y",
    /Points Balance/,
    { repeated_rows: "first" },
  ],
  ["Email,Points,Coupon Code / a,1200,X / a,1200,Y", /Rows 2 and 3/, { repeated_rows: "last" }],
  [
    "email,points_balance,points_delta / a,1500,1500 / a,1200,-300",
    /points_balance/,
    { repeated_rows: "last" },
  ],
  [
    "email,website,points_balance / a,uk,1000 / a,us,200",
    /points_balance/,
    { repeated_rows: "sum" },
  ],
  [
    "email,points,updated_at / a,1200,2024-02-01 / a,900,2024-01-01",
    /"points"/,
    { repeated_rows: "first" },
  ],
  [
    "email,points_amount,revoked_at / a,1200, / a,500,2024-01-04",
    /revoked_at.*row 3/,
    { canceled_rows: "skip" },
  ],
  ["email,points,is_expired / a,1200,0 / a,500,1", /is_expired/, { canceled_rows: "skip" }],
  ["email,points,status / a,1200,Approved / a,500,Cancelled", /status/, { canceled_rows: "skip" }],
  ["email,points,cancelled_at / a,1200,2024-01-04", /cancelled_at/, { canceled_rows: "import" }],
  [
    "email,event type,points / a,REDEEM_REWARD,300 / a,ACCUMULATE_POINTS,1500",
    /event type/,
    { debit_rows: "subtract" },
  ],
])("asks about %j, and then reads 1,200", async (file, columns, setting) => {
  const message = new RegExp(`${columns.source}.*Set ${Object.keys(setting)}`)
  await expectRefusal(importFile(csv(file)), "ambiguous_file", message)

  expect(await dryRun(csv(file), setting)).toMatchObject({ points: 1200, problems: [] })
})

it("pays a log that starts with a debit, and leaves out what was revoked", async () => {
  const cy = await shop.shopper()
  const file = "email,points_amount,revoked_at / a,-300, / a,500,2024-01-04 / a,1500,"

  expect(await importFile(fileFor(file, cy), { canceled_rows: "skip" })).toMatchObject({
    rows: 3,
    applied: 2,
    skipped: 1,
  })

  await cy.expectHistory(["adjust", 1500], ["adjust", -300])
})

it("sets a balance to the total of a log only when told to", async () => {
  const cy = await shop.shopper({ points: 70 })
  const file = fileFor("email,points_amount / a,1500 / a,-300", cy)

  await expectRefusal(importFile(file, { mode: "set" }), "ambiguous_file", /repeated_rows/)
  await importFile(file, { mode: "set", repeated_rows: "sum" })

  await cy.expectBalance(1200)
})

it("says so when it adds up rows that may be balances", async () => {
  expect((await dryRun(csv("email,points / a,10 / a,20"))).warnings).toEqual([
    expect.stringMatching(/Rows 2 and 3 .* added up/),
  ])
})

it("says so when the chosen column is of points earned, and some were spent", async () => {
  const { warnings } = await dryRun(csv("email,Points Earned,Points Spent / a,1500,300"), {
    points_column: 2,
  })

  expect(warnings).toEqual([expect.stringMatching(/Points Spent.*used_points_column/)])
})

it.each(["email,points,note / a,1,200 / b,35", "email,points,note / a,1,200"])(
  "does not take a number that its comma has split in %j",
  async (file) => {
    expect((await dryRun(csv(file))).problems).toEqual([
      { row: 2, message: expect.stringMatching(/"1,200"/) },
    ])
  }
)

it("finds a customer by phone, however it is written, unless two have the number", async () => {
  const phones = ["(212) 555-0101", "+44 20 7946 0958", "+12125550177", "212 555 0177"]
  const [cy, di] = await Promise.all(phones.map((phone) => shop.shopper({ phone })))

  const done = await importFile(
    "phone_number,balance\n+12125550101,1200\n020 7946 0958,35\n+12125550177,5\n+492125550101999,7"
  )

  expect(done.problems).toEqual([
    { row: 4, message: expect.stringMatching(/2 customers have the phone number/) },
    { row: 5, message: expect.stringMatching(/No customer has the phone number/) },
  ])
  await cy.expectBalance(1200)
  await di.expectBalance(35)
})

it("sees a phone number twice, whatever ids its rows have", async () => {
  const file = "id,phone,balance\n1,+1 212 555 0188,1200\n2,+12125550188,1200"

  await expectRefusal(dryRun(file), "ambiguous_file", /repeated_rows/)
})

it("pays the registered customer, and not the guest whose id is beside their address", async () => {
  const email = `${unique("was-guest")}@example.com`
  const guest = await shop.shopper({ email, has_account: false })
  const member = await shop.shopper({ email })

  await importFile(`customer_id,email,points\n${guest.id},${email},70`)

  await member.expectBalance(70)
  await guest.expectBalance(0)
})

describe("a remedy after a real import", () => {
  it("rounds the fraction, and pays no other row twice", async () => {
    const [cy, di] = [await shop.shopper(), await shop.shopper()]
    const file = fileFor("email,points / a,12.5 / b,35", cy, di)
    await importFile(file)

    expect(await dryRun(file, { rounding: "down" })).toMatchObject({ points: 12, skipped: 1 })
    expect(await importFile(file, { rounding: "down" })).toMatchObject({ points: 47, problems: [] })
    await importFile(file)
    await expectRefusal(importFile(file, { rounding: "up" }), "idempotency_conflict", /Undo it/)

    await cy.expectBalance(12)
    await di.expectBalance(35)
  })

  it("asks for an undo before it reads paid rows in another way", async () => {
    const cy = await shop.shopper()
    const file = fileFor("email,points / a,150.000", cy)
    const done = await importFile(file)
    expect(done.warnings).toEqual([expect.stringMatching(/decimal_mark to point.*undo/)])

    await expectRefusal(importFile(file, { decimal_mark: "point" }), "idempotency_conflict")
    await undo(done)
    await importFile(file, { decimal_mark: "point" })

    await cy.expectBalance(150)
  })

  it("pays nobody twice in another encoding", async () => {
    const cy = await shop.shopper()
    const file = Buffer.from(fileFor("email,points,reason / a,10,V\xecrnost", cy), "latin1")
    await importFile(file)

    await importFile(file, { encoding: "windows-1250" })

    await cy.expectBalance(10)
  })

  it.each(["", "FRIEND-OF-CY"])(
    "adds a balance to what a latecomer has earned since, sent again with the code %j",
    async (code) => {
      const email = `${unique("late")}@example.com`
      await importFile(`email,points\n${email},70`, { mode: "set" })
      const cy = await shop.shopper({ email })
      await shop.recordPurchase(cy, 200)

      await importFile(`email,points,referral_code\n${email},70,${code}`, { mode: "set" })

      await cy.expectBalance(270)
    }
  )
})

describe("a workbook", () => {
  it("is the same file as its CSV", async () => {
    const cy = await shop.shopper()
    const rows = [
      ["Our members"],
      [],
      ["Email", "Points", "Expires"],
      [cy.email, 1200, new Date("2090-03-04")],
    ]

    const done = await importFile(workbook({ "Read me": [["Exported today"]], Members: rows }))

    expect(done.file).toMatchObject({ sheet: "Members", header_row: 3 })
    expect((await cy.account()).next_expiry).toEqual({
      points: 1200,
      expires_at: "2090-03-05T00:00:00.000Z",
    })
    expect(await importFile(fileFor("email,points,expires / a,1200,2090-03-04", cy))).toMatchObject(
      { repeated: true }
    )
  })

  it("needs its sheet named if two have balances", async () => {
    const sheet = (points) => [
      ["email", "points"],
      [ann.email, points],
    ]
    const file = workbook({ 2025: sheet(5), 2026: sheet(7) })

    await expectRefusal(dryRun(file), "ambiguous_file", /"2025" and "2026".*Set sheet/)
    expect((await dryRun(file, { sheet: "2026" })).points).toBe(7)
  })

  it.each([
    [/\.xls workbook, or one with a password/, Buffer.from("d0cf11e0a1b11ae1", "hex")],
    [/damaged/, workbook({ One: [["email"]] }).subarray(0, 500)],
    [/not an \.xlsx workbook/, zipped({ "content.xml": "<document/>" })],
  ])("is refused with %s", async (message, file) => {
    await expectRefusal(importFile(file), "invalid_request", message)
  })
})

it("shows the top of a file that it would refuse", async () => {
  const { preview } = await shop.admin
    .with({ "content-type": "text/csv" })
    .post(
      "/admin/loyalty/import-preview",
      csv("Title / Email,Bonus Points,Total Points / a,50,1200")
    )

  expect(preview).toMatchObject({
    columns: [{ field: "email" }, { name: "Bonus Points", field: null }, { field: null }],
    rows: [[ann.email, "50", "1200"]],
  })
})

it("reads generated variants of a balance file right, or says that it cannot", async () => {
  const OTHERS = {
    "Points Earned": (points) => points + 300,
    "Points Used": () => 300,
    "Pending Points": () => 120,
    "Bonus Points": () => 450,
    "Lifetime Points": (points) => points * 2,
    "Store Credit Balance": () => 999,
    Notes: () => 'Says "hi", twice;\nthanks',
    Status: () => "member",
  }
  const variant = fc.record({
    balances: fc.tuple(fc.integer({ min: 1_000, max: 999_999 }), fc.integer({ min: 1, max: 999 })),
    name: fc.constantFrom(
      "Points",
      "points_balance",
      "Total Points",
      "Balance",
      "Available Points"
    ),
    others: fc.subarray(Object.keys(OTHERS), { maxLength: 3 }),
    turn: fc.nat(4),
    locale: fc.constantFrom(null, "en-US", "de-DE", "fr-FR", "de-CH", "en-IN"),
    decimals: fc.constantFrom(0, 2),
    form: fc.constantFrom(",", ";", "\t", "|", "unquoted", "xlsx"),
    title: fc.boolean(),
    twice: fc.constantFrom(false, false, false, true),
  })
  let read = 0

  for (const it of fc.sample(fc.noBias(variant), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 60,
  })) {
    const number = (value) =>
      it.locale ? value.toLocaleString(it.locale, { minimumFractionDigits: it.decimals }) : value
    const people = [ann, bob].map(({ email }, at) => [
      email,
      number(it.balances[at]),
      ...it.others.map((other) => OTHERS[other](it.balances[at])),
    ])
    const table = [["Email", it.name, ...it.others], ...people]
    const rows = (
      it.twice ? [...table, people[0]].map((row, at) => [...row, at ? `C${at}` : "Coupon"]) : table
    ).map((row) => [...row.slice(it.turn % row.length), ...row.slice(0, it.turn % row.length)])
    rows.unshift(...(it.title ? [["Loyalty export"], []] : []))
    const quote = (cell) =>
      it.form === "unquoted" && !/"/.test(cell) ? cell : `"${String(cell).replaceAll('"', '""')}"`
    const file =
      it.form === "xlsx"
        ? workbook({ Sheet1: rows })
        : rows
            .map((row) => row.map(quote).join(it.form === "unquoted" ? "," : it.form))
            .join("\r\n")

    const answer = await dryRun(file).catch((error) => error)

    if (answer instanceof Error) {
      expect([it, answer.message]).toEqual([it, expect.stringContaining("ambiguous_file")])
    } else if (answer.problem_count === 0 && answer.warnings.length === 0) {
      expect([it, answer.points]).toEqual([it, it.balances[0] + it.balances[1]])
      read++
    }
  }
  expect(read).toBeGreaterThan(20)
})
