import { parse } from "csv-parse/sync"
import { clock, shop, unique } from "../support"
import { importFile, undo } from "../support/moving-in"

async function download(path: string) {
  const { status, headers, body } = await shop.admin.send("GET", `/admin/loyalty/exports/${path}`)
  expect([status, headers.get("content-type")]).toEqual([200, "text/csv; charset=utf-8"])
  expect(headers.get("content-disposition")).toMatch(/^attachment; filename="?loyalty-.*\.csv"?$/)
  return { text: body, rows: parse(body, { columns: true }) }
}

it("lets no cell act as a formula, wherever a spreadsheet splits the lines", async () => {
  const formulas = ["=1+1", "+1", "-1+1", "@SUM(A1)", "a;=1+1;", "a\t=1", 'a\n"=1', "＝1"]
  const ann = await shop.shopper({ first_name: " =1+1", last_name: "\t=1" })
  for (const reason of formulas) await shop.adjust(ann, 1, { reason })
  await shop.adjust(ann, -3, { reason: 'Plain, "quoted"' })

  const entries = await download(`entries?customer_id=${ann.id}`)
  const account = (await download("accounts")).rows.find((row) => row.customer_id === ann.id)

  expect(entries.rows.map((row) => row.reason)).toEqual([
    ...["'=1+1", "'+1", "'-1+1", "'@SUM(A1)", "a;'=1+1;", "a\t'=1", "a\n'\"=1", "'＝1"],
    'Plain, "quoted"',
  ])
  expect(entries.rows.at(-1)).toMatchObject({ email: ann.email, points: "-3", balance_after: "5" })
  expect(account).toMatchObject({ first_name: "' =1+1", last_name: "'\t'=1", points: "5" })
})

it("imports the accounts again, by id or by address", async () => {
  const [ann, bob] = [
    await shop.shopper({ email: `+${unique("ann")}@example.com` }),
    await shop.shopper(),
  ]
  const moved = await importFile(
    `email,points,expires,birthday\n${ann.email},1200,${clock.inDays(9)},1990-02-03\n${bob.email},-30,,`,
    { mode: "set" }
  )
  const before = await download("accounts")

  for (const settings of [{}, { customer_id_column: "" }]) {
    await undo(moved)
    const again = await importFile(before.text, { mode: "set", ...settings })

    expect(again).toMatchObject({ rows: before.rows.length, points: 1170 })
    // Another suite gives points to a guest, whom an address alone does not name.
    expect(again.problems.filter(({ message }) => !message.includes("is a guest"))).toEqual([])
    expect((await download("accounts")).rows).toEqual(before.rows)
    await undo(again)
  }
})

it("lists every account and entry once, over several pages", async () => {
  const emails = [...Array(520)].map(() => `${unique("many")}@example.com`)
  await shop.sql(
    "insert into customer (id, email, has_account) select 'cus_' || it, it, true from unnest(?::text[]) it",
    emails
  )
  const { id } = await importFile(
    ["email,points", ...emails.map((email) => `${email},2`)].join("\n")
  )

  const accounts = (await download("accounts")).rows.filter((row) => row.email.startsWith("many"))
  const entries = (await download("entries?type=adjust")).rows.filter(
    (row) => row.reference_id === id
  )

  expect(accounts.map((row) => row.email).sort()).toEqual(emails.toSorted())
  expect(entries.map((row) => row.email).sort()).toEqual(emails.toSorted())
  const { data } = await shop.container
    .resolve("query")
    .graph({ entity: "customer", fields: ["loyalty_account.id"], filters: { email: emails } })
  expect(data.filter((customer) => customer.loyalty_account)).toHaveLength(520)
  expect((await download("entries?to=2001-01-01")).rows).toEqual([])
})

it("gives an import's problems as a file to mend and send", async () => {
  const ann = await shop.shopper()
  const { id } = await importFile(`Emails;Balance\n${ann.email};1\n${ann.email};2O`)

  const { text, rows } = await download(`import-problems?import_id=${id}`)
  await importFile(text.replace(",2O,", ",20,"))

  expect(rows).toMatchObject([{ row: "3", problem: '"2O" is not a number of points.' }])
  await ann.expectBalance(21)
})
