import { refusal } from "../../../core/refusal"
import { invalid, refused } from "../../../utils/errors"
import { type Db, json, type Page, type Paging, type Sql, sql } from "../../../utils/sql"
import { Jobs, progressing } from "./jobs"
import type { ImportRecord } from "./records"
import { Uploads } from "./uploads"

export interface RowProblem {
  row: number
  message: string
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

  problems(id: string, { limit, offset }: Paging): Promise<RowProblem[]> {
    return this.db.rows(sql`
      select row, problem as message from loyalty_import_row
      where import_id = ${id} and problem is not null and state <> 'staged'
      order by position limit ${limit} offset ${offset}`)
  }

  /** Starts a staged import. If its file was imported before, that import is continued instead. */
  start(id: string, key: string | undefined, now: Date): Promise<Started> {
    return this.db.transaction(async (db) => {
      await db.run(sql`select pg_advisory_xact_lock(hashtext('loyalty_import_start'))`)
      const imports = new Imports(db)
      const staged = await imports.get(id)
      const first = await imports.firstOf(staged, key)
      if (first && !staged.dry_run) {
        await new Uploads(db).discard(id)
        await imports.repeat(first.id, staged, now)
        return { id: first.id, repeated: true }
      }
      await db.run(sql`
        update loyalty_import set status = 'running', ${progressing(now)},
          repeat_of = ${first?.id}, idempotency_key = ${staged.dry_run ? null : key}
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
    return this.db.row(sql`select * from loyalty_import where ${REAL} and ${which}`)
  }

  private async firstOf(staged: ImportRecord, key?: string): Promise<ImportRecord | undefined> {
    const conflict = (message: string): Error => refused(refusal("idempotency_conflict", message))
    const keyed = key ? await this.findWhere(sql`idempotency_key = ${key}`) : undefined
    if (keyed && keyed.fingerprint !== staged.fingerprint) {
      throw conflict(`"${key}" was already used for a different file.`)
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

  /** Tries again the rows whose customers were unknown, unless another import has paid them since. */
  private async repeat(id: string, { settings }: ImportRecord, now: Date): Promise<void> {
    await this.resume(id, now)
    const isDone = await this.db.run(sql`
      select from loyalty_import where id = ${id} and status = 'done' for update`)
    const unknown =
      isDone &&
      (await this.db.run(sql`
        update loyalty_import_row set state = 'staged', problem = null
        where import_id = ${id} and problem is not null and state = 'unknown'`))
    if (unknown > 0) {
      await this.db.run(sql`
        update loyalty_import set status = 'running', position = 0, finished_at = null,
          problem_count = problem_count - ${unknown}, revision = revision + 1, ${progressing(now)},
          settings = settings || ${json({ skip_paid: true, guests: settings.guests })}
        where id = ${id}`)
    }
  }
}
