import { generateEntityId } from "@medusajs/framework/utils"
import { DAY_MS } from "../../../core/calendar"
import { columnsAndValues, type Db, insertingAll, json, type Sql, sql } from "../../../utils/sql"
import type { Identity, ImportRecord, StagedRow } from "./records"
import { RepeatedRows } from "./repeated-rows"

export type NewImport = Pick<ImportRecord, "source" | "dry_run" | "settings" | "actor_id">

export interface NewRow extends StagedRow {
  state?: "staged" | "skipped"
  /** What the row calls its customer. It is kept only until the row is applied. */
  customer_key?: string | null
  /** Null if they cannot be read. */
  points?: number | null
  /** A problem that `settleDoubts` confirms or dismisses. */
  warning?: string | null
}

/** An import before it starts: its bytes, then its rows. Nothing here touches an account. */
export class Uploads {
  constructor(private readonly db: Db) {}

  async open({ settings, ...fields }: NewImport, now: Date): Promise<string> {
    const id = generateEntityId(undefined, "limp")
    const row = { ...fields, id, status: "staging", settings: json(settings) }
    await this.db.run(sql`
      insert into loyalty_import ${columnsAndValues({ ...row, created_at: now, updated_at: now })}`)
    return id
  }

  async addChunk(id: string, position: number, bytes: Buffer): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_import_chunk ${columnsAndValues({ import_id: id, position, bytes })}`)
  }

  async *chunks(id: string): AsyncGenerator<Buffer> {
    for (let position = 0; ; position++) {
      const chunk = await this.db.row<{ bytes: Buffer }>(sql`
        select bytes from loyalty_import_chunk where import_id = ${id} and position = ${position}`)
      if (!chunk) {
        return
      }
      yield chunk.bytes
    }
  }

  async addRows(id: string, rows: readonly NewRow[]): Promise<void> {
    if (rows.length > 0) {
      const own = rows.map((row) => ({ import_id: id, ...row }))
      await this.db.run(insertingAll("loyalty_import_row", own))
    }
  }

  async settleDoubts(id: string, { are_problems }: { are_problems: boolean }): Promise<void> {
    await this.db.run(sql`
      update loyalty_import_row
      set warning = null ${are_problems ? sql`, problem = warning, points = null` : sql``}
      where import_id = ${id} and warning is not null`)
  }

  repeatedRows(id: string): RepeatedRows {
    return new RepeatedRows(this.db, id)
  }

  /** Stores how the file was read, and deletes its bytes. */
  async close(
    id: string,
    read: Pick<ImportRecord, "rows" | "format" | "file" | "warnings" | "fingerprint"> &
      Partial<Identity>
  ): Promise<void> {
    await this.db.run(sql`
      with bytes as (delete from loyalty_import_chunk where import_id = ${id}),
        left_out as (
          update loyalty_import_row set cells = null, customer_key = null, problem = null
          where import_id = ${id} and state = 'skipped' returning 1
        )
      update loyalty_import set rows = ${read.rows}, skipped = (select count(*) from left_out),
        balances_hash = ${read.balances_hash}, bytes_hash = ${read.bytes_hash}, format = ${json(read.format)},
        file = ${json(read.file)}, warnings = ${json(read.warnings)},
        fingerprint = ${read.fingerprint}
      where id = ${id}`)
  }

  async discard(id: string): Promise<void> {
    await this.remove(sql`id = ${id} and status = 'staging'`)
  }

  /** Removes yesterday's dry runs, and uploads that a crash cut off. Returns how many. */
  purge(now: Date): Promise<number> {
    const old = new Date(now.getTime() - DAY_MS)
    return this.remove(sql`(dry_run or status = 'staging') and created_at < ${old}`)
  }

  private remove(which: Sql): Promise<number> {
    return this.db.transaction(async (db) => {
      const gone = await db.rows<{ id: string }>(sql`
        delete from loyalty_import where ${which} returning id`)
      for (const { id } of gone) {
        await db.run(sql`delete from loyalty_import_row where import_id = ${id}`)
      }
      return gone.length
    })
  }
}
