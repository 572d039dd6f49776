export type DateOrder = "dmy" | "mdy"

const TIME = /(?:[T\s]+(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(am|pm)?\s*(Z|[+-]\d\d:?\d\d)?)?$/
const YEAR_FIRST = new RegExp(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)/.source + TIME.source, "i")
const YEAR_LAST = new RegExp(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)/.source + TIME.source, "i")

/** Whether day or month comes first, if any of these dates gives it away. */
export function detectDateOrder(texts: string[]): DateOrder | undefined {
  for (const text of texts) {
    const match = YEAR_LAST.exec(text)
    if (match && Number(match[1]) > 12) return "dmy"
    if (match && Number(match[2]) > 12) return "mdy"
  }
  return undefined
}

/** Answers the date, taken as UTC unless it has an offset, or what is wrong with the text. */
export function readDate(text: string, order: DateOrder | undefined): Date | string {
  const yearFirst = YEAR_FIRST.exec(text)
  const match = yearFirst ?? YEAR_LAST.exec(text)
  if (!match) return "is not a date like 2010-12-01 08:26"

  const [, first, second, third, hours = "0", minutes = "00", seconds = "00", half, zone] = match
  if (!yearFirst && !order && Number(first) !== Number(second)) {
    return "may have the day or the month first: say which with --date-order dmy or mdy"
  }
  const [day, month] = yearFirst
    ? [third, second]
    : order === "dmy"
      ? [first, second]
      : [second, first]
  const year = yearFirst ? first : third.padStart(4, "20")
  const hour = half ? (Number(hours) % 12) + (/pm/i.test(half) ? 12 : 0) : hours

  const calendarDay = `${year}-${pad(month)}-${pad(day)}`
  const date = new Date(`${calendarDay}T${pad(hour)}:${minutes}:${seconds}${zone ?? "Z"}`)
  // JavaScript would read 30 February as a day in March.
  const exists = !Number.isNaN(date.getTime()) && new Date(calendarDay).getUTCDate() === Number(day)
  return exists ? date : "is not in the calendar"
}

function pad(value: string | number): string {
  return String(value).padStart(2, "0")
}
