import { daysInMonth, isoDay, type LocalDay, startOfDay } from "../calendar"
import { withoutYear } from "../yearless-birthday"
import { folded, isBlank } from "./cells"
import { quoted, Unreadable } from "./unreadable"

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

/** The day that a date means in each date order that can read it. The year may lack its century. */
export type Readings = Partial<Record<DateOrder, LocalDay>>

const MAX_LENGTH = 80

const LANGUAGES = ["en", "en-GB", "de", "fr", "es", "it", "nl", "pt", "sv", "da"]

let months: Map<string, number> | undefined

/** Built on first use, since the data of ten languages would otherwise load in every server. */
function monthNamed(name: string): number | undefined {
  months ??= new Map(
    LANGUAGES.flatMap((language) =>
      (["long", "short"] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" })
        return Array.from({ length: 12 }, (_, index): [string, number] => [
          folded(format.format(Date.UTC(2000, index))).replace(".", ""),
          index + 1,
        ])
      })
    )
  )
  return months.get(name)
}

const TIME =
  /(?:t|,? (?:at )?)(\d\d?):([0-5]\d)(?::([0-5]\d)([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt)? ?(?:([+-])([01]\d):?([0-5]\d)?)?$/

const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?\.?,? /

const NEVER = /^(never|no expir(y|ation)|unlimited|nie|jamais|nunca|mai|nooit)$/i

function normalized(text: string): string {
  return text.length > MAX_LENGTH ? "" : folded(text).replace(/\s+/g, " ").replace(/^'/, "")
}

function dayOf(year: string, month: string | number, day: string): LocalDay | undefined {
  const date = { year: Number(year), month: Number(month), day: Number(day) }
  const exists =
    /^(\d\d|[1-9]\d{3})$/.test(year) &&
    day.length <= 2 &&
    date.month >= 1 &&
    date.month <= 12 &&
    date.day >= 1 &&
    date.day <= daysInMonth(2000 + (date.year % 400), date.month)
  return exists ? date : undefined
}

function inAnyOrder(day: LocalDay | undefined): Readings {
  return { dmy: day, mdy: day, ymd: day }
}

export function readingsOf(text: string): Readings {
  const date = normalized(text)
    .replace(TIME, "")
    .replace(WEEKDAY, "")
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b|[年月日]/g, " ")
  const parts: string[] = /^[a-z\d ,./-]+$/.test(date) ? (date.match(/[a-z]+|\d+/g) ?? []) : []
  if (parts.length !== 3) {
    return {}
  }
  const [a, b, c] = parts
  const name = parts.find(monthNamed)
  if (name) {
    const [first, second] = parts.toSpliced(parts.indexOf(name), 1)
    const [year, day] = first.length === 4 ? [first, second] : [second, first]
    return inAnyOrder(dayOf(year, monthNamed(name) ?? 0, day))
  }
  return a.length === 4
    ? inAnyOrder(dayOf(a, b, c))
    : { dmy: dayOf(c, b, a), mdy: dayOf(c, a, b), ymd: dayOf(a, b, c) }
}

/** The different days that a date may be under these orders. */
export function daysIn(readings: Readings, orders: readonly DateOrder[]): LocalDay[] {
  const days = orders.flatMap((order) => readings[order] ?? [])
  return days.filter((day, index) => days.findIndex((it) => isoDay(it) === isoDay(day)) === index)
}

/** The likely date orders for this text. A two-digit year comes first only with dashes. */
export function usualOrders(text: string): DateOrder[] {
  return /^\d\d-.*-/.test(text) ? [...DATE_ORDERS] : ["dmy", "mdy"]
}

/** The years that other programs write when they know only the day. */
const NO_YEAR = /^(1004|000[014])(?=[-/])/

/** A leap year, so that 29 February exists. */
const SOME_YEAR = "1004"

/** As `readingsOf`, and also for a day with no year, such as `05/27`, `27 May` or `--05-27`. */
export function birthdayReadingsOf(text: string): Readings {
  const marked = normalized(text)
    .replace(/^-(?=-)/, SOME_YEAR)
    .replace(NO_YEAR, SOME_YEAR)
  const whole = readingsOf(marked.replace(/(?<=[/.])0000$/, SOME_YEAR))
  if (daysIn(whole, DATE_ORDERS).length > 0) {
    return whole
  }
  const { dmy, mdy } = readingsOf(`${marked} ${SOME_YEAR}`)
  return { dmy, mdy, ymd: mdy }
}

function readDay(
  text: string,
  order: DateOrder | undefined,
  readings = readingsOf(text)
): LocalDay {
  const days = daysIn(readings, order ? [order] : usualOrders(text))
  if (days.length === 1) {
    return days[0]
  }
  if (days.length > 1) {
    throw new Unreadable(`${quoted(text)} can be more than one day. Set date_order.`)
  }
  if (order && daysIn(readings, DATE_ORDERS).length > 0) {
    throw new Unreadable(`${quoted(text)} is not a date when date_order is ${order}.`)
  }
  throw new Unreadable(
    /^\d{5}([.,]\d+)?$/.test(text)
      ? `${quoted(text)} looks like a spreadsheet's number for a day. Format the column as dates.`
      : `${quoted(text)} is not a date. Write it like 2030-12-31.`
  )
}

/** The instant of a date that includes a time and an offset. Null without an offset. */
function instantIn(text: string, { year, month, day }: LocalDay): Date | null {
  const time = TIME.exec(normalized(text))
  const [, hour, minute, second = 0, fraction = "", half, utc, sign, hours = 0, minutes = 0] =
    time ?? []
  if (!utc && !sign) {
    return null
  }
  const clockHour = half ? (Number(hour) % 12) + (half === "pm" ? 12 : 0) : Number(hour)
  if (clockHour > 24) {
    throw new Unreadable(`${quoted(text)} has no such time of day.`)
  }
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
  const ms = Number(fraction.slice(1, 4).padEnd(3, "0"))
  return new Date(
    Date.UTC(year, month - 1, day, clockHour, Number(minute) - offset, Number(second), ms)
  )
}

/**
 * When points expire, by default at the end of the day. Null is never; undefined is a blank cell.
 */
export function readExpiry(
  text: string,
  order: DateOrder | undefined,
  timeZone: string
): Date | null | undefined {
  if (isBlank(text) || NEVER.test(text)) {
    return isBlank(text) ? undefined : null
  }
  const written = readDay(text, order)
  const day = { ...written, year: written.year < 100 ? 2000 + written.year : written.year }
  // Databases write "never" as a date in the year 9999.
  return day.year === 9999
    ? null
    : (instantIn(text, day) ?? startOfDay({ ...day, day: day.day + 1 }, timeZone))
}

/** A two-digit year means the latest such year that is not in the future. None gives `--05-27`. */
export function readBirthday(
  text: string,
  order: DateOrder | undefined,
  today: LocalDay
): string | undefined {
  if (isBlank(text)) {
    return undefined
  }
  const written = readDay(text, order, birthdayReadingsOf(text))
  if (written.year === Number(SOME_YEAR)) {
    return withoutYear(isoDay(written))
  }
  const years = written.year < 100 ? [2000 + written.year, 1900 + written.year] : [written.year]
  const birthday = years
    .map((year) => isoDay({ ...written, year }))
    .find((it) => it <= isoDay(today))
  if (!birthday || birthday < "1900") {
    throw new Unreadable(`The birthday ${quoted(text)} is not between 1900 and today.`)
  }
  return birthday
}
