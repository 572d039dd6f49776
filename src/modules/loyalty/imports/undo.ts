import type { Slice } from "../../../core/slices"
import { type Db, sql } from "../../../utils/sql"
import { birthdayIn } from "../accounts/birthdays"
import { ImportedStandings } from "../accounts/imported-standings"
import { Profiles } from "../accounts/profiles"
import { lockHolders } from "../accounts/waiting"
import type { Cause } from "../ledger/entries"
import { Ledgers } from "../ledger/ledgers"
import { currentProgram } from "../shared/programs"
import { progressing } from "./jobs"
import { type ImportRecord, referenceOf, rowsBetween } from "./records"

/** Smaller than a batch of the import, since each account is locked for longer. */
const BATCH = 100

interface AppliedRow {
  position: number
  customer_id: string
  /** Null for a row whose points another import had paid. It may still have set a birthday. */
  moved: number | null
  slices: Slice[] | null
  birthday: string | null
  old_birthday: string | null
}

/**
 * Undoes the last batch of applied rows. Points are taken back as for a cancelled order: from the
 * import's own lots first, except those that have expired, and as a debt if they were spent. Points
 * that were claimed or merged are taken from whoever has them now. The caller has locked the import.
 */
export async function undoBatch(db: Db, job: ImportRecord, now: Date): Promise<void> {
  const first = Math.max(job.position - BATCH, 0)
  const batch = rowsBetween(job.id, first, job.position)
  const applied = await db.rows<AppliedRow>(sql`
    with undone as (
      update loyalty_import_row set state = 'undone'
      where ${batch} and (state = 'applied' or state = 'skipped' and birthday is not null) returning *
    )
    select position, customer_id, moved, slices, ${birthdayIn("birthday")}, ${birthdayIn("old_birthday")}
    from undone order by position desc`)
  const holders = await lockHolders(
    db,
    applied.map((row) => row.customer_id),
    job.created_at
  )
  const rows = applied.map((row) => ({
    ...row,
    customer_id: holders.get(row.customer_id) ?? row.customer_id,
  }))
  const policy = await currentProgram(db)
  const customerIds = rows.map((row) => row.customer_id)

  await Ledgers.with(db, customerIds, now, async (ledgers) => {
    for (const { position, customer_id, moved, slices } of rows) {
      if (!moved) {
        continue
      }
      const ledger = await ledgers.of(customer_id)
      const cause: Cause = {
        type: "adjust",
        reference: referenceOf(job),
        reference_id: job.id,
        lot_owner_id: job.id,
        reason: job.source === "bulk_adjustment" ? "Bulk adjustment undone" : "Import undone",
        actor_id: job.undone_by,
        idempotency_key: `${job.id}:${position}:undo`,
      }
      await (moved > 0
        ? ledger.reverse(moved, cause, policy)
        : ledger.restore(slices ?? [], cause, policy, { extend: false }))
    }
  })
  await restoreBirthdays(
    new Profiles(db),
    rows.filter((row) => row.birthday)
  )

  const tiersDue = await new ImportedStandings(db).remove(batch)
  const isLast = first === 0 && tiersDue.length === 0
  await db.run(sql`
    update loyalty_import set position = ${first}, tiers_due = ${tiersDue}, ${progressing(now)},
      rows_undone = rows_undone + ${rows.filter((row) => row.moved !== null).length},
      points_undone = points_undone + ${rows.reduce((total, row) => total + (row.moved ?? 0), 0)},
      status = ${isLast ? "undone" : "running"}, finished_at = ${isLast ? now : null}
    where id = ${job.id}`)
  if (isLast) {
    await db.run(
      sql`delete from loyalty_import_row where import_id = ${job.id} and state = 'staged'`
    )
  }
}

/** A birthday that has been changed since stays. */
async function restoreBirthdays(profiles: Profiles, rows: AppliedRow[]): Promise<void> {
  const birthdays = await profiles.birthdays(rows.map((row) => row.customer_id))
  for (const { customer_id, birthday, old_birthday } of rows) {
    if (birthdays.get(customer_id) === birthday) {
      birthdays.set(customer_id, old_birthday)
    }
  }
  await profiles.setBirthdays(birthdays)
}
