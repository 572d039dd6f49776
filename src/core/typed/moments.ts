import { instantOf, startOfDay, wallClock } from "../calendar"

/** A day such as `2030-12-31` and a time such as `18:30`. Either may be empty. */
export interface Moment {
  day: string
  time: string
}

/** A day with no time counts whole: from its first instant as a start, to its last as an end. */
export type Edge = "start" | "end"

export function instantAt({ day, time }: Moment, edge: Edge, timeZone: string): Date {
  if (time) {
    return instantOf(Date.parse(`${day}T${time}Z`), timeZone)
  }
  const [year, month, date] = day.split("-").map(Number)
  return edge === "start"
    ? startOfDay({ year, month, day: date }, timeZone)
    : new Date(startOfDay({ year, month, day: date + 1 }, timeZone).getTime() - 1)
}

/** The reverse of `instantAt`, to the minute. An end at midnight is the whole day before it. */
export function momentOf(instant: Date, edge: Edge, timeZone: string): Moment {
  const clock = (at: number): string => new Date(wallClock(at, timeZone)).toISOString()
  const at = instant.getTime()
  const [before, now, after] = [at - 1, at, at + 1].map((it) => clock(it).slice(0, 10))
  const isWhole = edge === "start" ? before !== now : before !== after
  return isWhole
    ? { day: edge === "start" ? now : before, time: "" }
    : { day: now, time: clock(at).slice(11, 16) }
}
