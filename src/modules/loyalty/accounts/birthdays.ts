// A birthday with no year is stored in the year 4, a leap year, and read as `--05-27`.
import { hasYear } from "../../../core/yearless-birthday"
import { identifier, sql, type Sql } from "../../../utils/sql"

export function storedBirthday(birthday: string | null | undefined): string | null {
  return birthday && !hasYear(birthday) ? `0004${birthday.slice(1)}` : (birthday ?? null)
}

/** Selects a column of birthdays under its own name. */
export function birthdayIn(column: string): Sql {
  const name = identifier(column)
  return sql`replace(to_char(${name}, 'YYYY-MM-DD'), '0004-', '--') as ${name}`
}
