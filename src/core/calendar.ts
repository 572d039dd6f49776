export const DAY_MS = 86_400_000

/** A day in the calendar of some time zone. January is 1. */
export interface LocalDay {
  year: number
  month: number
  day: number
}

// Building a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>()

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const formatter =
    formatters.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      hourCycle: "h23",
      year: "numeric",
      month: "numeric",
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
      second: "numeric",
    })
  formatters.set(timeZone, formatter)
  return formatter
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone: name })
    return true
  } catch {
    return false
  }
}

/** What the zone's clocks show at an instant, as if they showed UTC. */
export function wallClock(instant: number, timeZone: string): number {
  const parts = formatterFor(timeZone).formatToParts(instant)
  const part = (type: string): number => Number(parts.find((it) => it.type === type)?.value)
  const day = Date.UTC(part("year"), part("month") - 1, part("day"))
  const seconds = (part("hour") * 60 + part("minute")) * 60 + part("second")
  return day + seconds * 1000 + new Date(instant).getUTCMilliseconds()
}

/** The first instant with this local time. A time that a clock change skips moves forward. */
export function instantOf(wall: number, timeZone: string): Date {
  const [before, after] = [wall - DAY_MS, wall + DAY_MS].map(
    (near) => wall - (wallClock(near, timeZone) - near)
  )
  return new Date([before, after].find((it) => wallClock(it, timeZone) === wall) ?? before)
}

export function localDay(instant: Date, timeZone: string): LocalDay {
  const wall = new Date(wallClock(instant.getTime(), timeZone))
  return { year: wall.getUTCFullYear(), month: wall.getUTCMonth() + 1, day: wall.getUTCDate() }
}

export function isoDay({ year, month, day }: LocalDay): string {
  const padded = (part: number, length = 2): string => String(part).padStart(length, "0")
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`
}

/** A day past the end of its month runs over into the next. */
export function startOfDay({ year, month, day }: LocalDay, timeZone: string): Date {
  return instantOf(Date.UTC(year, month - 1, day), timeZone)
}

/** The same local time, `days` later. */
export function addDays(instant: Date, days: number, timeZone: string): Date {
  return days === 0
    ? instant
    : instantOf(wallClock(instant.getTime(), timeZone) + days * DAY_MS, timeZone)
}

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate()
}

export function latest(first: Date, ...rest: (Date | null)[]): Date {
  return rest.reduce<Date>((last, date) => (date && date > last ? date : last), first)
}
