import { request } from "node:http"
import iconv from "iconv-lite"
import { expectRefusal, shop, unique } from "../support"
import { dryRun, importFile, undo } from "../support/moving-in"

const CLEAN = [
  "email,points,expires_at,birthday,reason",
  "ann@files.example,1200,2090-03-04,1985-12-25,Café für Zoë",
  "bob@files.example,35,2091-01-02,1990-02-01,Welcome",
  "",
].join("\n")

const semicolons = CLEAN.replaceAll(",", ";")
const tabs = CLEAN.replaceAll(",", "\t")
const dates = (form: string) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, form)
const withMark = (text, encoding) => iconv.encode(text, encoding, { addBOM: true })

const VARIANTS = {
  clean: CLEAN,
  "UTF-8 with a byte-order mark": withMark(CLEAN, "utf8"),
  "Excel's Unicode text": withMark(tabs.replaceAll("\n", "\r\n"), "utf16le"),
  "UTF-16 BE": withMark(CLEAN, "utf16be"),
  "UTF-16 without a mark": iconv.encode(CLEAN, "utf16le"),
  "Windows-1252": iconv.encode(semicolons.replace("1200", "1\u00a0200"), "win1252"),
  "decomposed accents": CLEAN.normalize("NFD"),
  "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
  "1,200": CLEAN.replace("1200", '"1,200"'),
  "1.200": semicolons.replace("1200", "1.200"),
  "1 200": tabs.replace("1200", "1 200"),
  "1.200,00": semicolons.replace("1200", "1.200,00").replace("35", "35,00"),
  "upper case": CLEAN.replace(/^.*$|\w+@[\w.]+/m, (it) => it.toUpperCase()).replace(
    "ann@files",
    "ANN@Files"
  ),
  "stray spaces": CLEAN.replace(/[^,\n]+/g, "  $& "),
  "quotes after spaces": CLEAN.replace(/[^,\n]+/g, ' "$&" '),
  "empty rows": `\n${CLEAN.replaceAll("\n", "\n\n,,,,\n \n")}\x1a`,
  "a title": `"Best" customers, points; by email\nExported 01/02/2024\n\n${semicolons}`,
  "Excel's separator line": `sep=;\n${semicolons}`,
  "other columns": CLEAN.replace(/^(.+)$/gm, 'x,"a\nb",$1,'),
  "day first": dates("$3/$2/$1"),
  "month first": dates("$2/$3/$1"),
  dots: dates("$3.$2.$1"),
  "a time of day": dates("$1/$2/$3 00:00:00"),
  "month names": CLEAN.replace("2090-03-04", '"March 4, 2090"').replace("1985-12-25", "25-Dec-85"),
}

let ann, bob

beforeAll(async () => {
  ann = await shop.shopper({ email: "ann@files.example" })
  bob = await shop.shopper({ email: "bob@files.example" })
})

/** All that an import wrote, which is then undone. */
async function resultOf(file, settings = {}) {
  const done = await importFile(file, settings)
  const rows = await shop.sql(
    `select customer_id, points::int, reason, birthday::text, expires_at from loyalty_entry
    left join loyalty_profile using (customer_id) join loyalty_lot using (customer_id)
    where reference_id = ? and remaining > 0 order by points desc`,
    done.id
  )
  await undo(done)
  return { problems: done.problems, rows: JSON.parse(JSON.stringify(rows)) }
}

const expected = () => ({
  problems: [],
  rows: [
    {
      customer_id: ann.id,
      points: 1200,
      reason: "Café für Zoë",
      birthday: "1985-12-25",
      expires_at: "2090-03-05T00:00:00.000Z",
    },
    {
      customer_id: bob.id,
      points: 35,
      reason: "Welcome",
      birthday: "1990-02-01",
      expires_at: "2091-01-03T00:00:00.000Z",
    },
  ],
})

it.each(Object.keys(VARIANTS))("reads the same from a file with %s", async (name) => {
  expect(await resultOf(VARIANTS[name])).toEqual(expected())
})

it("takes columns by name or number, with or without a header", async () => {
  const rows = CLEAN.slice(CLEAN.indexOf("\n") + 1)
  const mapping = {
    email_column: 1,
    points_column: 2,
    expires_at_column: 3,
    birthday_column: 4,
    reason_column: 5,
  }

  expect(await resultOf(rows, { ...mapping, header: false })).toEqual(expected())
  expect(
    await resultOf(`Кто,Баллы,x,y,points\n${rows}`, {
      ...mapping,
      email_column: "кто",
      points_column: "Баллы",
    })
  ).toEqual(expected())
})

it.each([
  {
    file: "email,points,birthday\nann@files.example,1,01/02/1990",
    setting: { date_order: "mdy" },
    row: { birthday: "1990-01-02" },
  },
  {
    file: "email;points\nann@files.example;5.000\nbob@files.example;2.0",
    setting: { decimal_mark: "point" },
    row: { points: 5 },
  },
  {
    file: "email,Points,Points Balance\nann@files.example,1,2",
    setting: { points_column: "points balance" },
    row: { points: 2 },
  },
  {
    file: iconv.encode("email,points,reason\nann@files.example,1,Подарок", "win1251"),
    setting: { encoding: "windows-1251" },
    row: { reason: "Подарок" },
  },
])("asks for $setting where the file is ambiguous", async ({ file, setting, row }) => {
  await expectRefusal(importFile(file), "ambiguous_file", new RegExp(`et ${Object.keys(setting)}`))

  expect((await resultOf(file, setting)).rows[0]).toMatchObject(row)
})

it.each([
  ["", /empty/],
  ["email,points\n", /no rows/],
  ["email,score\na@example.com,1", /points_column.*"score"/],
  ["ann@files.example,1", /header=false/],
  ["PK\x03\x04", /workbook/],
  ['email,points\nann@files.example,1\nbob@files.example,"2', /Row 3 .* never closed/],
  ['email,points,reason\nann@files.example,1,"Hi\nbob@files.example,2,"Ho"', /Row 2 .* runs on/],
])("refuses %j, and keeps nothing of it", async (file, message) => {
  const filename = unique("refused")

  await expectRefusal(importFile(file, { filename }), "invalid_request", message)

  expect(await shop.tablesMentioning(filename)).toEqual([])
  await ann.expectBalance(0)
})

it("reads characters that two chunks of a long file share", async () => {
  const row = `ann@files.example,1,${"€".repeat(900)}\n`

  expect(await dryRun(`email,points,reason\n${row.repeat(400)}`)).toMatchObject({
    applied: 400,
    warnings: [],
  })
})

it("refuses a file of more than 100 MB before it is sent", async () => {
  const headers = {
    ...shop.admin.headers,
    "content-type": "text/csv",
    "content-length": 101 * 2 ** 20,
  }
  const sending = request(`${shop.admin.url}/admin/loyalty/imports`, { method: "POST", headers })

  const answer = await new Promise((resolve) => sending.on("response", resolve).flushHeaders())

  expect(JSON.parse((await answer.toArray()).join(""))).toMatchObject({ code: "limit_exceeded" })
  sending.destroy()
})

it("refuses a row past the limit, but does not count empty lines or those in a cell", async () => {
  const padding = `${",,\r\n".repeat(3)}${'a,1,"\n\nx\n"\r\n'.repeat(2)}`
  const header = "Title\r\n\r\nemail,points,reason\r\n"
  const { CsvFile } = jest.requireActual("../../src/operations/imports/csv-file")
  const file = new CsvFile(() => [Buffer.from(header + padding)], "utf-8")

  expect(await file.estimateRows({ delimiter: ",", header_row: 3 })).toBe(2)
  await expectRefusal(importFile(header + "a,1\n".repeat(1_000_001)), "limit_exceeded", /rows/)
})
