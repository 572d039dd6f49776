import { z } from "zod"
import { type Edge, instantAt, type Moment, momentOf } from "../../core/typed/moments"
import { dayOrEmpty } from "./checks"
import type { Translate } from "./text"
import { UNREAD } from "./values"

/** A start or an end as a form holds it. */
export interface MomentValues extends Moment {
  edge: Edge
  time_zone: string
  /** Kept to the millisecond while the day and the time are untouched. */
  saved: string | null
}

export function momentValues(
  saved: string | null | undefined,
  edge: Edge,
  time_zone: string
): MomentValues {
  const shown = saved ? momentOf(new Date(saved), edge, time_zone) : { day: "", time: "" }
  return { ...shown, edge, time_zone, saved: saved ?? null }
}

export function isUntouched({ day, time, saved, edge, time_zone }: MomentValues): boolean {
  const before = momentValues(saved, edge, time_zone)
  return before.day === day && before.time === time
}

export function timestampOf(values: MomentValues): string | null {
  if (isUntouched(values)) {
    return values.saved
  }
  return values.day ? instantAt(values, values.edge, values.time_zone).toISOString() : null
}

export function momentCheck(t: Translate, { time }: Moment): z.ZodType {
  return z.looseObject({
    day: dayOrEmpty(t).refine((day) => !!day || !time, t("validation.dayForTime")),
    time: z.string().refine((it) => it !== UNREAD, t("validation.time")),
  })
}

/** As `momentCheck`, for an end that must come after a time, unless it is untouched. */
export function endCheck(t: Translate, end: MomentValues, after: Date, message: string): z.ZodType {
  const check = momentCheck(t, end)
  const isJudged = check.safeParse(end).success && !!end.day && !isUntouched(end)
  return check.refine(() => !isJudged || instantAt(end, "end", end.time_zone) > after, {
    path: ["day"],
    message,
  })
}
