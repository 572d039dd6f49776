import fc from "fast-check"
import { Unreadable } from "../../../core/imports/unreadable"
import { readSheets, tableOf } from "../workbook"
import { partsOf, workbook, zipped } from "./workbooks"

const ROWS = [
  ["email", "points", "expires"],
  ["ann@example.com", 1200, new Date("2030-12-31")],
]
const SHEET = "xl/worksheets/sheet1.xml"
const seed = Number(process.env.SEED ?? 1)
const runs = Number(process.env.RUNS ?? 500)

async function cellsOf(file, mark?) {
  const [sheet] = await readSheets(file)
  return [...tableOf(sheet, mark).rows({ header_row: 0 })].map(([cells]) => cells)
}

it("gives numbers as they are stored, and formulas as their results", async () => {
  const row = [1200, 1.2, 1.234, 1199.9999999999998, 12125550101, { formula: "A1*2", value: 2400 }]
  const file = workbook({
    One: [[{ formula: "1/0", value: "#DIV/0!" }, { formula: "A1" }, ...row]],
  })

  expect(await cellsOf(file)).toEqual([
    ["", "", "1200", "1.2", "1.2340", "1200", "12125550101", "2400"],
  ])
  expect((await cellsOf(file, "comma"))[0][4]).toBe("1,2340")
})

it.each([false, true])("gives dates as days, with the 1904 system %s", async (from1904) => {
  const file = workbook(
    { One: [[new Date("1985-12-25"), new Date("2030-12-31T18:00Z")]] },
    { from1904 }
  )

  expect(await cellsOf(file)).toEqual([["1985-12-25", "2030-12-31"]])
})

it("refuses a small file that would unpack to more than 100 MB", async () => {
  const file = workbook({ One: ROWS })
  file.writeUInt32LE(101 * 2 ** 20, file.indexOf("PK\x01\x02") + 24)

  await expect(readSheets(file)).rejects.toMatchObject({ code: "limit_exceeded" })
})

it("refuses a part that is larger than the file says", async () => {
  const file = zipped({ ...partsOf({ One: ROWS }), [SHEET]: " ".repeat(1e6) })
  file.writeUInt32LE(100, file.indexOf("PK\x01\x02") + 24)

  await expect(readSheets(file)).rejects.toThrow(/damaged/)
})

it("refuses a cell in the far corner of a sheet", async () => {
  const parts = partsOf({ One: ROWS })
  parts[SHEET] = parts[SHEET].replace('"2"', '"1048576"').replace('"C2"', '"XFD1048576"')

  await expect(readSheets(zipped(parts))).rejects.toMatchObject({ code: "limit_exceeded" })
})

it("reads the same cells from a file with damaged bytes, or refuses it", async () => {
  const whole = workbook({ One: ROWS })
  const expected = await cellsOf(whole)
  const damage = fc.record({ at: fc.nat(whole.length - 1), byte: fc.nat(255), cut: fc.boolean() })

  await fc.assert(
    fc.asyncProperty(fc.noBias(damage), async ({ at, byte, cut }) => {
      const file = Buffer.from(whole).fill(byte, at, at + 1)
      const read = await cellsOf(cut ? file.subarray(0, at) : file).catch((error) => error)
      if (!(read instanceof Unreadable) && read.code !== "limit_exceeded") {
        expect(read).toEqual(expected)
      }
    }),
    { seed, numRuns: runs / 5 }
  )
})

it("gives text from a workbook with damaged XML, or refuses it", async () => {
  const parts = partsOf({ One: ROWS })
  const pieces = fc.constantFrom(
    ...'<>"/&9-',
    "",
    "99999999",
    "e999",
    "ZZZZ",
    "\0",
    "<c/>",
    "<row>"
  )
  const damage = fc.tuple(fc.constantFrom(SHEET, SHEET, ...Object.keys(parts)), fc.nat(), pieces)

  await fc.assert(
    fc.asyncProperty(fc.noBias(damage), async ([name, place, piece]) => {
      const at = place % parts[name].length
      const xml = parts[name].slice(0, at) + piece + parts[name].slice(at + 1)
      const read = await readSheets(zipped({ ...parts, [name]: xml })).catch((error) => error)
      if (!(read instanceof Unreadable) && read.code !== "limit_exceeded") {
        const rows = read.flatMap((sheet) => [...tableOf(sheet, undefined).rows({ header_row: 0 })])
        expect(rows.flatMap(([cells]) => cells).filter((it) => typeof it !== "string")).toEqual([])
      }
    }),
    { seed, numRuns: runs / 20 }
  )
})
