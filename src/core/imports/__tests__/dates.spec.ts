import fc from "fast-check"
import { check } from "../../__tests__/fixtures"
import { readBirthday, readExpiry } from "../dates"

const TODAY = { year: 2026, month: 6, day: 15 }
const birthday = (text, order?) => readBirthday(text, order, TODAY)
const end = (text, order?) => readExpiry(text, order, "America/New_York")

it.each([
  ...["1985-12-25", "1985/12/25", "1985.12.25", "19851225", "1985年12月25日", "1985-Dec-25"],
  ...["25/12/1985", "12/25/1985", "25.12.1985", "25. 12. 1985", "25-12-1985", "12/25/85"],
  ...["25 December 1985", "25-DEC-85", "Dec. 25th, 1985", "Wednesday, December 25, 1985"],
  ...["25. Dezember 1985", "25 décembre 1985", "25 de diciembre de 1985"],
  ...["1985-12-25 00:00:00", "12/25/1985 12:00 AM", "1985-12-25T23:30:00-05:00"],
])("reads %j as Christmas of 1985", (text) => {
  expect(birthday(text)).toBe("1985-12-25")
})

it.each([
  ["01/02/1990", undefined, /date_order/],
  ["13/02/1990", "mdy", /date_order is mdy/],
  ["1990-02-29", undefined, /not a date/],
  ["1990-13-01", undefined, /not a date/],
  ["05/06", undefined, /date_order/],
  ["02/30", undefined, /not a date/],
  ["March April 1990", undefined, /not a date/],
  ["31406", undefined, /spreadsheet/],
  ["2026-06-16", undefined, /1900 and today/],
  ["1899-12-30", undefined, /1900 and today/],
])("refuses the birthday %j", (text, order, message) => {
  expect(() => birthday(text, order)).toThrow(message)
})

it.each([
  "--05-27",
  "1004-05-27",
  "0000-05-27",
  "05/27",
  "27.05.",
  "5-27",
  "27 May",
  "May 27th",
  "05/27/0000",
])("reads %j as a birthday with no year", (text) => expect(birthday(text)).toBe("--05-27"))

it("gives a short year the century that makes sense", () => {
  expect([birthday("15/06/26"), birthday("16/06/26")]).toEqual(["2026-06-15", "1926-06-16"])
  expect(end("31/12/75")).toEqual(new Date("2076-01-01T05:00:00Z"))
})

it("ends points after their day, unless a time has an offset", () => {
  expect(end("2030-07-04")).toEqual(new Date("2030-07-05T04:00:00Z"))
  expect(end("2030-07-04 00:00:00")).toEqual(new Date("2030-07-05T04:00:00Z"))
  expect(end("2030-07-04T10:20:30.5Z")).toEqual(new Date("2030-07-04T10:20:30.500Z"))
  expect(end("2030-07-04 10:20:30 -0230")).toEqual(new Date("2030-07-04T12:50:30Z"))
  expect(end("7/4/2030 1:05 PM UTC", "mdy")).toEqual(new Date("2030-07-04T13:05:00Z"))
})

it("tells never from not said", () => {
  expect(["Never", "9999-12-31"].map((it) => end(it))).toEqual([null, null])
  expect(["", "n/a", "0000-00-00"].map((it) => end(it))).toEqual([undefined, undefined, undefined])
})

it("reads back any day as these countries write it", () => {
  const orders = {
    "en-US": "mdy",
    "en-GB": "dmy",
    "de-DE": "dmy",
    "fr-FR": "dmy",
    "es-ES": "dmy",
    "it-IT": "dmy",
    "nl-NL": "dmy",
    "ja-JP": "ymd",
  }
  const day = fc.date({
    min: new Date("1930-01-01"),
    max: new Date("2026-01-01"),
    noInvalidDate: true,
  })
  const style = fc.constantFrom("short", "medium", "long")
  check(
    fc.property(day, fc.constantFrom(...Object.keys(orders)), style, (date, country, dateStyle) => {
      const text = date.toLocaleDateString(country, { dateStyle, timeZone: "UTC" })
      expect([text, birthday(text, orders[country])]).toEqual([
        text,
        date.toISOString().slice(0, 10),
      ])
    })
  )
})
