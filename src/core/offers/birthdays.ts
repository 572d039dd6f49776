import { daysInMonth, type LocalDay } from "../calendar"

/** The birthdays, as `MMDD`, that fall on a day. 29 February falls on the 28th in a common year. */
export function birthdaysOn({ year, month, day }: LocalDay): number[] {
  const standsIn = month === 2 && day === 28 && daysInMonth(year, 2) === 28
  return standsIn ? [228, 229] : [month * 100 + day]
}

export function daysBefore({ year, month, day }: LocalDay, days: number): LocalDay {
  const date = new Date(Date.UTC(year, month - 1, day - days))
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() }
}

export function isBirthday(birthday: string, day: LocalDay): boolean {
  return birthdaysOn(day).includes(Number(birthday.slice(-5).replace("-", "")))
}
