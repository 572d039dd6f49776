import { loyaltyOf } from "../../medusa/services"
import type { Change, ChangeSource } from "../../utils/changes"
import { BATCH, type SweepRun } from "./sweep-run"

/** A window of time is paged by id, so that rows which share a timestamp are never skipped. */
interface Position {
  from: string
  /** The end of the time window. Null until its first page is read. */
  to: string | null
  after_id: string
}

/** Handles the changes from the stored position up to `run.horizon`, and advances the position. */
export async function scanSettled<Row extends Change>(
  run: SweepRun,
  name: string,
  source: ChangeSource<Row>,
  handle: (changes: Row[]) => Promise<number>
): Promise<number> {
  const { sweepState, programs } = loyaltyOf(run.container)
  const stored = await sweepState.position<Position>(name)
  // A position in the future means that the clock was wrong, so nothing before it is certain.
  let position: Position =
    stored && new Date(stored.to ?? stored.from) <= new Date()
      ? stored
      : { from: (await programs.installedAt()).toISOString(), to: null, after_id: "" }

  let count = 0
  do {
    const [from, to] = [new Date(position.from), new Date(position.to ?? run.horizon)]
    if (from > to) {
      break
    }
    const changes = await source({ $gte: from, $lte: to }, position.after_id, BATCH)
    count += await handle(changes)
    const isLast = changes.length < BATCH
    position = isLast
      ? { from: to.toISOString(), to: null, after_id: "" }
      : { ...position, to: to.toISOString(), after_id: changes[BATCH - 1].id }
    await sweepState.savePosition(name, position)
    if (isLast && to >= run.horizon) {
      break
    }
  } while (run.hasTime)
  return count
}

/** Handles the changes since `run.horizon`. `scanSettled` handles them again later. */
export async function scanRecent(
  run: SweepRun,
  source: ChangeSource,
  handle: (changes: Change[]) => Promise<number>
): Promise<number> {
  let [count, afterId] = [0, ""]
  for (;;) {
    const changes = await source({ $gte: run.horizon, $lte: run.now }, afterId, BATCH)
    count += await handle(changes)
    if (changes.length < BATCH) {
      return count
    }
    afterId = changes[BATCH - 1].id
  }
}
