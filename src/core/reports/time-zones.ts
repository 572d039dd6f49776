import { latest, type LocalDay, localDay, startOfDay } from "../calendar"

/** The program's time zones, oldest first. The first also holds for the time before it. */
export type ZoneHistory = readonly { since: Date; time_zone: string }[]

/** One zone for all time, or each zone for the time in which the program had it. */
export type TimeZones = string | ZoneHistory

export function zoneAt(instant: Date, zones: TimeZones): string {
  return typeof zones === "string"
    ? zones
    : (zones.filter(({ since }) => since <= instant).at(-1) ?? zones[0]).time_zone
}

/** When the store's clocks first showed a day. No later change of zone moves a day that has begun. */
export function dayBegins(day: LocalDay, zones: TimeZones): Date {
  if (typeof zones === "string") {
    return startOfDay(day, zones)
  }
  const starts = zones.map(({ since, time_zone }, at) =>
    latest(startOfDay(day, time_zone), at > 0 ? since : null)
  )
  return starts.find((start, at) => at === zones.length - 1 || start < zones[at + 1].since) as Date
}

/** The latest day that has begun at an instant. */
export function dayAt(instant: Date, zones: TimeZones): LocalDay {
  const day = localDay(instant, zoneAt(instant, zones))
  while (dayBegins({ ...day, day: day.day + 1 }, zones) <= instant) {
    day.day++
  }
  return plainDay(day)
}

/** A day past the end of its month, or a month past the end of its year, as the calendar has it. */
export function plainDay({ year, month, day }: LocalDay): LocalDay {
  const date = new Date(Date.UTC(year, month - 1, day))
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}
