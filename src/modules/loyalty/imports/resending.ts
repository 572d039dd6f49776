// What happens when a file's balances have been imported before.
import { refusal } from "../../../core/refusal"
import { refused } from "../../../utils/errors"
import { type Db, json, sql } from "../../../utils/sql"
import { progressing } from "./jobs"
import type { ImportRecord } from "./records"

/** Refuses settings under which rows that are already paid would have come out differently. */
export async function checkSameReading(
  db: Db,
  paid: ImportRecord,
  staged: ImportRecord
): Promise<void> {
  if (!staged.file) {
    return
  }
  const differs = (before?: string, now?: string): boolean => !!before && !!now && before !== now
  const hasOtherRules = Object.entries(staged.settings.row_rules ?? {}).some(([name, value]) =>
    differs(paid.settings.row_rules?.[name], value)
  )
  const hasOtherDays =
    paid.bytes_hash === staged.bytes_hash &&
    differs(paid.format.date_order, staged.format.date_order)
  const own = sql`loyalty_import_row where import_id = ${staged.id} and state = 'staged'`
  // A row that cannot be read this time, such as a fraction without `rounding`, contradicts nothing.
  const { has_other_points } = await db.one<{ has_other_points: boolean }>(sql`
    select count(*) > (select count(*) from ${own} and points is null) as has_other_points from (
      select points from loyalty_import_row where import_id = ${paid.id} and state = 'applied'
      except all select points from ${own}
    ) changed`)
  if (hasOtherRules || hasOtherDays || has_other_points) {
    const message = `Import ${paid.id} has paid this file, and read it in another way. Undo it, and then send the file again.`
    throw refused(refusal("idempotency_conflict", message))
  }
}

/**
 * Tries again the rows whose customers were unknown, and those whose problem names a setting that has
 * changed. A row that another import has paid since is left out.
 */
export async function retryRows(
  db: Db,
  first: ImportRecord,
  staged: ImportRecord,
  now: Date
): Promise<void> {
  const { id } = first
  const { decimal_mark, rounding } = { ...first.format, ...staged.format }
  const isReformatted =
    decimal_mark !== first.format.decimal_mark || rounding !== first.format.rounding
  const isDone = await db.run(sql`
    select from loyalty_import where id = ${id} and status = 'done' for update`)
  const retried =
    isDone &&
    (await db.run(sql`
      update loyalty_import_row set state = 'staged', problem = null, late = late or state = 'unknown'
      where import_id = ${id} and problem is not null and cells is not null
        and (state = 'unknown' or ${isReformatted} and problem ~ '(Set rounding|when decimal_mark)')`))
  if (retried > 0) {
    const { guests, unknown, notify } = staged.settings
    await db.run(sql`
      update loyalty_import set status = 'running', position = 0, finished_at = null,
        problem_count = problem_count - ${retried}, revision = revision + 1, ${progressing(now)},
        format = format || ${json({ decimal_mark, rounding })},
        settings = settings || ${json({ skip_paid: true, guests, unknown, notify })}
      where id = ${id}`)
  }
}

/** Marks the staged rows whose customers were unknown when the same balances were first sent. */
export async function markLateRows(
  db: Db,
  paid: ImportRecord,
  staged: ImportRecord
): Promise<void> {
  if (staged.settings.mode === "set") {
    await db.run(sql`set local enable_nestloop = off`)
    await db.run(sql`
      update loyalty_import_row set late = true where import_id = ${staged.id} and customer_key in (
        select unnest(array[lower(cells ->> 'email'), cells ->> 'customer_id',
          regexp_replace(cells ->> 'phone', '[^0-9]', '', 'g')])
        from loyalty_import_row where import_id = ${paid.id} and state = 'unknown')`)
  }
}
