import { generateEntityId } from "@medusajs/framework/utils"
import type { Program } from "../../../core/program"
import { refusal } from "../../../core/refusal"
import { refused } from "../../../utils/errors"
import { columnsAndValues, type Db, json, type Page, type Paging, sql } from "../../../utils/sql"
import { type Job, Jobs, progressing } from "./jobs"

const KEPT_PROBLEMS = 100

export interface BackfillRecord extends Job {
  status: "running" | "done" | "failed"
  award_points: boolean
  since: Date | null
  /**
   * The program that past orders are recorded under. It is disabled if they are to earn nothing.
   */
  program: Program
  /** Orders are read newest first, and are done down to this one. */
  last_order_id: string | null
  /** How many orders there were when the backfill began. */
  orders: number
  processed: number
  /** Orders that were recorded as new purchases. */
  recorded: number
  /** Orders that were given points. */
  awarded: number
  points: number
  problem_count: number
  problems: { order_id: string; message: string }[]
}

export type NewBackfill = Pick<
  BackfillRecord,
  "award_points" | "since" | "program" | "orders" | "actor_id"
>

/** What was done for one order. */
export interface OrderOutcome {
  order_id: string
  recorded?: boolean
  points?: number
  problem?: string
}

/** Stores backfills and their progress. */
export class Backfills extends Jobs<BackfillRecord> {
  constructor(db: Db) {
    super(db, "Backfill")
  }

  list(paging: Paging): Promise<Page<BackfillRecord>> {
    return this.db.page({ columns: sql`*`, source: this.table, tieBreak: "id" }, paging)
  }

  /** Only one backfill runs at a time. Repeating its request returns its id. */
  async start(wanted: NewBackfill, now: Date): Promise<string> {
    const id = generateEntityId(undefined, "lbfl")
    const row = { ...wanted, id, status: "running", program: json(wanted.program) }
    const running = await this.db.one<BackfillRecord>(sql`
      insert into loyalty_backfill ${columnsAndValues({ ...row, created_at: now, updated_at: now })}
      on conflict (status) where status = 'running' do update set status = 'running'
      returning id, award_points, since`)
    const sameSpan = running.since?.getTime() === wanted.since?.getTime()
    if (running.award_points !== wanted.award_points || !sameSpan) {
      const message = `Backfill ${running.id} is still running. Start another when it is done.`
      throw refused(refusal("backfill_running", message))
    }
    return running.id
  }

  /**
   * Moves the backfill past one order, and returns whether this worker was the first to do so. The
   * outcome's totals are added either way, since only one worker can have recorded the order.
   */
  async advance(
    id: string,
    from: string | null,
    outcome: OrderOutcome,
    now: Date
  ): Promise<boolean> {
    const { order_id, recorded = false, points = 0, problem } = outcome
    if (recorded || points > 0) {
      await this.db.run(sql`
        update loyalty_backfill set recorded = recorded + ${Number(recorded)},
          awarded = awarded + ${Number(points > 0)}, points = points + ${points}
        where id = ${id}`)
    }
    const problems = problem ? [{ order_id, message: problem }] : []
    const moved = await this.db.run(sql`
      update loyalty_backfill set last_order_id = ${order_id}, processed = processed + 1,
        ${progressing(now)}, problem_count = problem_count + ${problems.length},
        problems = case when problem_count < ${KEPT_PROBLEMS}
          then problems || ${json(problems)} else problems end
      where id = ${id} and status = 'running' and last_order_id is not distinct from ${from}`)
    return moved > 0
  }

  async finish(id: string, now: Date): Promise<void> {
    await this.db.run(sql`
      update loyalty_backfill set status = 'done', orders = processed, finished_at = ${now},
        ${progressing(now)}
      where id = ${id} and status = 'running'`)
  }
}
