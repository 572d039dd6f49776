import { withClient } from "../demo/sql-client"

const STARTS = `Ash Black Brad Cald Dun East Fair Green Hart Kings Lang Marsh New Oak Pem Red Stan
  Thorn Wake Whit`
const ENDS = `bourne bridge brook bury by combe croft dale den field ford gate ham hill hurst land ley
  more ridge shaw stead ton well wick wood`

/** One filled customer in 500 has it. */
export const SURNAME = "Thornbury"

/** Gives each filled customer one of 500 surnames, so that ten times the store has ten times the matches. */
export function nameCustomers(databaseUrl: string): Promise<unknown> {
  return withClient(databaseUrl, async (db) => {
    const { rowCount } = await db.query(
      `update customer set last_name = ($1::text[])[1 + n % 20] || ($2::text[])[1 + n / 20 % 25]
      from (select id, substring(id from '^cus_filler_(\\d+)$')::int as n from customer) filler
      where filler.id = customer.id and n is not null and last_name is null`,
      [STARTS, ENDS].map((parts) => parts.split(/\s+/))
    )
    return rowCount && db.query("vacuum (full, analyze) customer")
  })
}
