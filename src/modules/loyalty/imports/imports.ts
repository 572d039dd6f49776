import { refusal } from "../../../core/refusal"
import { invalid, refused } from "../../../utils/errors"
import { type Db, json, type Page, type Paging, type Sql, sql } from "../../../utils/sql"
import { Jobs, progressing } from "./jobs"
import type { ImportRecord } from "./records"
import { checkSameReading, markLateRows, retryRows } from "./resending"
import { Uploads } from "./uploads"

export interface RowProblem {
  row: number
  message: string
  /** In a bulk adjustment, whose rows are in no file. */
  customer_id?: string | null
}

export interface Started {
  id: string
  /** The file had been sent before, and `id` is that earlier import. */
  repeated: boolean
}

const REAL = sql`not dry_run and status <> 'staging'`

/** Starts, resumes and undoes imports. Each file is imported once. */
export class Imports extends Jobs<ImportRecord> {
  constructor(db: Db) {
    super(db, "Import")
  }

  list(paging: Paging): Promise<Page<ImportRecord>> {
    const source = sql`loyalty_import where ${REAL}`
    return this.db.page({ columns: sql`*`, source, tieBreak: "id" }, paging)
  }

  /** The import of the file with this fingerprint, unless it was undone. */
  find(fingerprint: string | null): Promise<ImportRecord | undefined> {
    return this.findWhere(sql`fingerprint = ${fingerprint} and status <> 'undone'`)
  }

  async problems(id: string, { limit, offset }: Paging): Promise<RowProblem[]> {
    const { source } = await this.get(id)
    const whose =
      source === "bulk_adjustment" ? sql`, cells ->> 'customer_id' as customer_id` : sql``
    return this.db.rows(sql`
      select row, problem as message ${whose} from loyalty_import_row
      where import_id = ${id} and problem is not null and state <> 'staged'
      order by row limit ${limit} offset ${offset}`)
  }

  /** The first different warnings about rows, each with its first row and the number that have it. */
  rowWarnings(id: string, limit: number): Promise<(RowProblem & { rows: number })[]> {
    return this.db.rows(sql`
      select min(row) as row, warning as message, count(*) as rows from loyalty_import_row
      where import_id = ${id} and warning is not null group by warning order by 1 limit ${limit}`)
  }

  /**
   * Starts a staged import. If its file was imported before, that import is continued instead. If
   * only its balances were, the new import pays none of them again.
   */
  start(id: string, key: string | undefined, now: Date): Promise<Started> {
    return this.db.transaction(async (db) => {
      await db.run(sql`select pg_advisory_xact_lock(hashtext('loyalty_import_start'))`)
      const imports = new Imports(db)
      const staged = await imports.get(id)
      const first = await imports.firstOf(staged, key)
      const paid = first ?? (await imports.withBalancesOf(staged))
      if (paid && paid.status !== "undone") {
        await checkSameReading(db, paid, staged)
      }
      if (first && !staged.dry_run) {
        await new Uploads(db).discard(id)
        await imports.resume(first.id, now)
        await retryRows(db, first, staged, now)
        return { id: first.id, repeated: true }
      }
      if (paid) {
        await markLateRows(db, paid, staged)
      }
      await db.run(sql`
        update loyalty_import set status = 'running', ${progressing(now)},
          settings = settings || ${json(paid && staged.file ? { skip_paid: true } : {})},
          repeat_of = ${paid?.id}, idempotency_key = ${staged.dry_run ? null : key}
        where id = ${id}`)
      return { id, repeated: false }
    })
  }

  /** Lets a failed import go on from where it stopped. */
  async resume(id: string, now: Date): Promise<void> {
    await this.db.run(sql`
      update loyalty_import set status = 'running', ${progressing(now)}
      where id = ${id} and status = 'failed'`)
  }

  /** Stops an import, and starts undoing what it has done. */
  async startUndo(id: string, actorId: string | null, now: Date): Promise<void> {
    const { dry_run, status } = await this.get(id)
    if (dry_run || status === "staging") {
      throw invalid(`Import ${id} changed nothing, so there is nothing to undo.`)
    }
    await this.db.run(sql`
      update loyalty_import set status = 'running', undoing = true, undone_by = ${actorId},
        finished_at = null,
        position = case when undoing then position else rows end,
        revision = revision + 1, ${progressing(now)}
      where id = ${id} and status <> 'undone'`)
  }

  private findWhere(which: Sql): Promise<ImportRecord | undefined> {
    return this.db.row(sql`select * from loyalty_import where ${REAL} and ${which} order by id`)
  }

  private async withBalancesOf(staged: ImportRecord): Promise<ImportRecord | undefined> {
    const found = await this.findWhere(sql`status <> 'undone' and
      (balances_hash = ${staged.balances_hash} or bytes_hash = ${staged.bytes_hash})`)
    if (found && found.status !== "done") {
      const message = `Import ${found.id} has this file and has not finished. Send it again after.`
      throw refused(refusal("idempotency_conflict", message))
    }
    return found
  }

  private async firstOf(staged: ImportRecord, key?: string): Promise<ImportRecord | undefined> {
    const conflict = (message: string): Error => refused(refusal("idempotency_conflict", message))
    const keyed = key ? await this.findWhere(sql`idempotency_key = ${key}`) : undefined
    const isSame = (it: ImportRecord): boolean =>
      it.fingerprint === staged.fingerprint ||
      (!!it.bytes_hash && it.bytes_hash === staged.bytes_hash) ||
      (!it.bytes_hash && it.fingerprint === staged.balances_hash)
    if (keyed && !isSame(keyed)) {
      const what = staged.source === "bulk_adjustment" ? "request" : "file"
      throw conflict(`"${key}" was already used for a different ${what}.`)
    }
    const first = keyed ?? (await this.find(staged.fingerprint))
    if (first?.undoing && first.status !== "undone") {
      throw conflict(`Import ${first.id} has this file and is being undone. Send it again after.`)
    }
    if (first && first.settings.rate !== staged.settings.rate && !staged.dry_run) {
      throw conflict(
        `Import ${first.id} has moved these balances at a rate of ${first.settings.rate}. ` +
          "Undo it to use another."
      )
    }
    return first
  }
}
