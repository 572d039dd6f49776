import fc from "fast-check"
import { check } from "../../__tests__/fixtures"
import { defused } from "../cells"
import { DATE_ORDERS, readBirthday, readExpiry } from "../dates"
import { findLayout } from "../header"
import { DECIMAL_MARKS, readPoints, ROUNDINGS } from "../numbers"
import { writtenRow } from "../rows"
import { gistOf, Survey } from "../survey"
import { attempt, Unreadable } from "../unreadable"

const optional = (values) => fc.constantFrom(undefined, ...values)

/** Any text, runs of these pieces, and good examples with a piece put in. */
function texts(pieces: string[], examples: string[]) {
  const piece = fc.constantFrom(...pieces, "\0", "\ud800", "__proto__", "constructor", " ")
  const damaged = fc
    .tuple(fc.constantFrom(...examples), fc.nat(24), fc.nat(2), piece)
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut))
  return fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: piece }),
    damaged,
    damaged,
    fc.constantFrom(...examples)
  )
}

const numbers = texts(
  [..."0019.,'-+()e−９", "000", "pts"],
  ["1,200.00", "1.200", "(35)", "999999999999"]
)
const dates = texts(
  [..."0129/-.:TZ+", "31", "99", "0000", "9999", "Feb", "th", "pm"],
  ["2030-01-31T10:20:30.5+02:00", "01/02/03", "31 March 1990", "19900228", "2/29/2000 1:00 pm"]
)
const names = texts(
  [...'"_é1', "points", "id"],
  ["email", "points", "id", "Balance", "dob", "notes"]
)

/** `attempt` lets any error through that is not the readers' own. */
function expectRead(read, isRight) {
  const value = attempt(read)
  expect(value instanceof Unreadable ? /\w/.test(value.message) : isRight(value)).toBe(true)
}

it("reads a whole number within the limit, or says why not", () => {
  check(
    fc.property(
      numbers,
      optional(DECIMAL_MARKS),
      optional(ROUNDINGS),
      (text, decimal_mark, rounding) =>
        expectRead(
          () => readPoints(text, { decimal_mark, rounding }),
          (points) => Number.isInteger(points) && Math.abs(points) <= 1e12 && !Object.is(points, -0)
        )
    )
  )
})

it("reads a date that exists, or says why not", () => {
  check(
    fc.property(dates, optional(DATE_ORDERS), (text, order) => {
      expectRead(
        () => readExpiry(text, order, "Pacific/Kiritimati"),
        (end) => end == null || /^\d{4}-/.test(end.toISOString())
      )
      expectRead(
        () => readBirthday(text, order, { year: 2026, month: 6, day: 15 }),
        (day) =>
          day === undefined ||
          new Date(day.replace(/^-/, "2000")).toISOString().includes(day.replace(/^-/, ""))
      )
    })
  )
})

it("finds a header with a column for each field, or says why not, and gets through its rows", () => {
  const mapping = fc.record(
    { email_column: names, points_column: fc.constantFrom("", "1", "9", "id") },
    { requiredKeys: [] }
  )
  const rows = fc.array(fc.array(fc.oneof(numbers, dates), { maxLength: 6 }), { maxLength: 4 })
  const header = fc.tuple(
    fc.subarray(["email", "points", "dob"]),
    fc.array(names, { maxLength: 4 })
  )
  check(
    fc.property(header, rows, mapping, ([usual, odd], below, settings) =>
      expectRead(
        () => {
          const layout = findLayout(
            [{ delimiter: ",", rows: [[...odd, ...usual], ...below] }],
            settings
          )
          const survey = new Survey({}, true)
          for (const row of below.flatMap((values) => writtenRow(values, 2, layout) ?? [])) {
            survey.note(row)
            gistOf(row.cells)
          }
          survey.conclude()
          return layout.columns
        },
        (columns) =>
          "points" in columns &&
          new Set(Object.values(columns)).size === Object.keys(columns).length
      )
    )
  )
})

it("leaves no formula at the start of a cell, however a line is split", () => {
  check(
    fc.property(fc.string({ unit: fc.constantFrom(...'=+-@ \t\r\n;"a') }), (text) => {
      expect(
        defused(text)
          .split(/[;\t\r\n]/)
          .filter((cell) => /^[ "]*[=+\-@]/.test(cell))
      ).toEqual([])
      expect(defused(text).replaceAll("'", "")).toBe(text)
    })
  )
})
