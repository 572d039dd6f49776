import { lifetimeOf } from "../../../core/expiry"
import { decide, type Position, type ReadRow } from "../../../core/imports/decide-row"
import type { Slice } from "../../../core/slices"
import { type Db, json, sql } from "../../../utils/sql"
import { readAccounts } from "../accounts/accounts"
import { Profiles } from "../accounts/profiles"
import type { Cause } from "../ledger/entries"
import type { Policy } from "../ledger/ledger"
import { Ledgers } from "../ledger/ledgers"
import { currentProgram } from "../shared/programs"
import { progressing } from "./jobs"
import {
  type ImportRecord,
  lockUnchanged,
  rowsBetween,
  type RowState,
  type StagedRow,
} from "./records"
import { undoBatch } from "./undo"

/** A larger batch's objects survive V8's young generation, and swell the server's memory. */
const BATCH = 250

export type GoodRow = ReadRow & { position: number }

export interface BadRow {
  position: number
  state: "problem" | "unknown"
  problem: string
  customer_id?: string
}

interface Outcome extends Partial<GoodRow> {
  position: number
  state: RowState
  problem?: string
  moved?: number
  paid_before?: boolean
  slices?: Slice[]
  old_birthday?: string | null
}

/** Applies an import, a batch in each transaction. Any number of workers may try at once. */
export class ImportBatches {
  constructor(private readonly db: Db) {}

  next({ id, position }: ImportRecord): Promise<StagedRow[]> {
    return this.db.rows(sql`
      select position, row, coalesce(cells, '{}') as cells, problem from loyalty_import_row
      where ${rowsBetween(id, position, position + BATCH)} and state = 'staged' order by position`)
  }

  /** Writes the rows that `next` gave, unless the import has changed since it was read. */
  apply(job: ImportRecord, good: GoodRow[], bad: BadRow[], now: Date): Promise<void> {
    return this.db.transaction(async (db) => {
      if (await lockUnchanged(db, job)) {
        const batch = new Batch(db, job, await currentProgram(db), now)
        const outcomes = await (job.dry_run ? batch.forecast(good) : batch.apply(good))
        await save(db, job, [...outcomes, ...bad], now)
      }
    })
  }

  undo(job: ImportRecord, now: Date): Promise<void> {
    return this.db.transaction(async (db) => {
      if (await lockUnchanged(db, job)) {
        await undoBatch(db, job, now)
      }
    })
  }
}

class Batch {
  private readonly positions = new Map<string, Position>()

  constructor(
    private readonly db: Db,
    private readonly job: ImportRecord,
    private readonly policy: Policy,
    private readonly now: Date
  ) {}

  async forecast(rows: GoodRow[]): Promise<Outcome[]> {
    const accounts = await readAccounts(this.db, customersOf(rows), this.now)
    for (const { customer_id, points } of accounts) {
      this.positionOf(customer_id).available = points
    }
    await this.recall(rows)
    return rows
      .map((row) => this.decide(row))
      .map((it) =>
        it.state === "applied" ? { ...it, state: "forecast", birthday: undefined } : it
      )
  }

  apply(rows: GoodRow[]): Promise<Outcome[]> {
    const { db, job, policy, now } = this
    return Ledgers.with(db, customersOf(rows), now, async (ledgers) => {
      for (const { customer_id } of rows) {
        this.positionOf(customer_id).available = ledgers.available(customer_id)
      }
      await this.recall(rows)
      const usual = lifetimeOf(policy, now, null)
      const outcomes = rows.map((row) => this.decide(row))

      for (const outcome of outcomes) {
        const { customer_id, moved = 0, expires_at, position } = outcome
        const cause: Cause = {
          type: "adjust",
          reference: "import",
          reference_id: job.id,
          reason: outcome.reason ?? job.settings.reason,
          actor_id: job.actor_id,
          idempotency_key: `${job.id}:${position}`,
        }
        if (moved > 0) {
          const lifetime = expires_at === undefined ? usual : { expires_at, rolling_days: null }
          await ledgers.credit(customer_id, moved, { ...cause, lot_owner_id: job.id }, lifetime)
        } else if (moved < 0) {
          outcome.slices = await (await ledgers.of(customer_id)).collect(-moved, cause, policy)
        }
      }
      await this.setBirthdays(outcomes)
      return outcomes
    })
  }

  private decide(row: GoodRow): Outcome & GoodRow {
    const rules = { ...this.job.settings, ...this.policy }
    const decision = decide(row, this.positionOf(row.customer_id), rules, this.now)
    return { ...row, ...decision, ...(decision.state !== "applied" && { birthday: undefined }) }
  }

  /** Reads what this import and others have already done for these customers. */
  private async recall(rows: GoodRow[]): Promise<void> {
    const earlier = await this.db.rows<
      Record<"import_id" | "customer_id" | "state", string> &
        Record<"row" | "points" | "moved", number>
    >(sql`
      select import_id, customer_id, state, row, points, moved
      from unnest(${customersOf(rows)}::text[]) as customer (id), lateral (
        select * from loyalty_import_row where customer_id = customer.id order by position
      ) own`)
    for (const { import_id, customer_id, state, row, points, moved } of earlier) {
      const position = this.positionOf(customer_id)
      if (import_id === this.job.id && ["applied", "forecast"].includes(state)) {
        position.earlier ??= { row, points }
        position.available += state === "forecast" ? moved : 0
      } else if (state === "applied") {
        position.paid.push(points)
      }
    }
  }

  private async setBirthdays(outcomes: (Outcome & GoodRow)[]): Promise<void> {
    const dated = outcomes.filter((outcome) => outcome.birthday)
    if (dated.length > 0) {
      const profiles = new Profiles(this.db)
      const birthdays = await profiles.birthdays(customersOf(dated))
      for (const outcome of dated) {
        outcome.old_birthday = birthdays.get(outcome.customer_id)
        birthdays.set(outcome.customer_id, outcome.birthday ?? null)
      }
      await profiles.setBirthdays(birthdays)
    }
  }

  private positionOf(customerId: string): Position {
    const position = this.positions.get(customerId) ?? { available: 0, paid: [] }
    this.positions.set(customerId, position)
    return position
  }
}

function customersOf(rows: readonly GoodRow[]): string[] {
  return [...new Set(rows.map((row) => row.customer_id))]
}

/** Only a row with a problem keeps its text. */
async function save(db: Db, job: ImportRecord, outcomes: Outcome[], now: Date): Promise<void> {
  const last = Math.min(job.position + BATCH, job.rows)
  const byPosition = Object.fromEntries(outcomes.map((it) => [it.position, it]))
  await db.run(sql`
    update loyalty_import_row staged
    set (state, cells, problem, customer_id, points, moved, slices, birthday, old_birthday) = (
      select state, case when problem is not null then staged.cells end, problem, customer_id,
        points, moved, slices, birthday, old_birthday
      from jsonb_populate_record(
        null::loyalty_import_row, ${json(byPosition)} -> staged.position::text
      )
    )
    where ${rowsBetween(job.id, job.position, last)} and state = 'staged'`)

  const count = (counts: (outcome: Outcome) => unknown): number => outcomes.filter(counts).length
  const isLast = last === job.rows
  await db.run(sql`
    update loyalty_import set position = ${last}, ${progressing(now)},
      applied = applied + ${count((it) => it.moved !== undefined)},
      skipped = skipped + ${count((it) => it.state === "skipped")},
      paid_before = paid_before + ${count((it) => it.paid_before)},
      problem_count = problem_count + ${count((it) => it.problem)},
      points = points + ${outcomes.reduce((total, it) => total + (it.moved ?? 0), 0)},
      status = ${isLast ? "done" : "running"}, finished_at = ${isLast ? now : null}
    where id = ${job.id}`)
  if (isLast && job.dry_run) {
    await db.run(
      sql`delete from loyalty_import_row where import_id = ${job.id} and problem is null`
    )
  }
}
