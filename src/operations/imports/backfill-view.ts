import type { BackfillRecord } from "../../modules/loyalty/imports/backfills"

/** A backfill as the API shows it. */
export interface Backfill extends Omit<BackfillRecord, "program" | "last_order_id"> {
  /** From 0 to 1. */
  progress: number
}

export function backfillOf(record: BackfillRecord): Backfill {
  const { id, status, award_points, since, orders, processed, recorded, awarded, points } = record
  const { problem_count, problems, error, actor_id, created_at, finished_at } = record
  return {
    ...{ id, status, award_points, since, orders, processed, recorded, awarded, points },
    ...{ problem_count, problems, error, actor_id, created_at, finished_at },
    progress: status === "done" ? 1 : Math.min(processed / Math.max(orders, 1), 1),
  }
}
