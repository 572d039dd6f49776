import {
  DEFAULT_POINTS_NAME,
  forLocale,
  nameInLocale,
  withPointsName,
} from "../../core/points-name"
import type { PointsName, Refusal } from "../client"
import { FAILED } from "../client/settle"
import { ENGLISH, type MessageKey, type Messages } from "./messages"

type Values = Record<string, string>

export interface Words {
  t(key: MessageKey, values?: Values): string
  number(value: number, options?: Intl.NumberFormatOptions): string
  /** As in "1,200 points". */
  points(count: number): string
  money(amount: number, currencyCode: string): string
  percent(share: number): string
  date(iso: string): string
  /** As in "30 days". */
  days(count: number): string
  /** A date with no year. */
  dayOfYear(month: number, day: number): string
  /** As in "Saturday or Sunday". Sunday is 0. */
  weekdays(days: number[]): string
  /** A day of the calendar, which no time zone moves. */
  day(day: string): string
  time(iso: string): string
  refusal(refusal: Refusal): string
}

export function wordsFor(
  locale: string,
  timeZone: string,
  own: Messages = {},
  pointsName: PointsName = DEFAULT_POINTS_NAME,
  languages?: Record<string, Messages>
): Words {
  const texts = { ...ENGLISH, ...forLocale(languages, locale) } as typeof ENGLISH & Messages
  const plurals = new Intl.PluralRules(locale)
  const number: Words["number"] = (value, options) => value.toLocaleString(locale, options)
  const name = nameInLocale(pointsName, locale)
  // The storefront's own messages are left in its words.
  const say = (text: string | undefined, standard: string, values: Values): string =>
    text === undefined
      ? withPointsName(standard, name, (part) => fill(part, values))
      : fill(text, { pointName: name.one, pointsName: name.other, ...values })
  const t: Words["t"] = (key, values = {}) => say(own[key], texts[key], values)
  const moment = (iso: string, options: Intl.DateTimeFormatOptions): string =>
    new Date(iso).toLocaleString(locale, { ...options, timeZone })
  const inLeapYear = (month: number, day: number, options: Intl.DateTimeFormatOptions): string =>
    new Date(Date.UTC(2000, month - 1, day)).toLocaleDateString(locale, {
      ...options,
      timeZone: "UTC",
    })

  return {
    t,
    number,
    points(count) {
      const key = `points.${plurals.select(count)}` as const
      const standard = texts[key] ?? texts["points.other"]
      return say(own[key] ?? own["points.other"], standard, { count: number(count) })
    },
    money: (amount, currency) => number(amount, { style: "currency", currency }),
    percent: (share) => number(share, { style: "percent", maximumFractionDigits: 2 }),
    date: (iso) => moment(iso, { dateStyle: "medium" }),
    days: (count) => number(count, { style: "unit", unit: "day", unitDisplay: "long" }),
    dayOfYear: (month, day) => inLeapYear(month, day, { month: "long", day: "numeric" }),
    // 2 January 2000 was a Sunday.
    weekdays: (days) =>
      new Intl.ListFormat(locale, { type: "disjunction" }).format(
        [1, 2, 3, 4, 5, 6, 0]
          .filter((day) => days.includes(day))
          .map((day) => inLeapYear(1, 2 + day, { weekday: "long" }))
      ),
    day: (day) =>
      day.startsWith("--")
        ? inLeapYear(Number(day.slice(2, 4)), Number(day.slice(5)), {
            month: "long",
            day: "numeric",
          })
        : new Date(day).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" }),
    time: (iso) =>
      moment(iso, {
        month: "short",
        day: "numeric",
        hour: "numeric",
        minute: "2-digit",
        timeZoneName: "short",
      }),
    refusal({ code, message }) {
      const key = `refusal.${code}` as const
      if (code === FAILED.code) return t("failed")
      const text = own[key] ?? own["refusal.other"]
      return (text ?? texts[key]) === undefined ? message : say(text, texts[key] ?? "", {})
    },
  }
}

/** How many make 1: 100 for the dollar, 1 for the yen. */
export function minorUnitsOf(currency: string): number {
  const format = new Intl.NumberFormat("en", { style: "currency", currency })
  return 10 ** (format.resolvedOptions().maximumFractionDigits ?? 2)
}

function fill(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => values[name] ?? placeholder)
}
