import type { MedusaContainer } from "@medusajs/framework/types"
import { DAY_MS } from "../../core/calendar"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import type { Mark } from "../../modules/loyalty/audit/changed-accounts"
import type { Problem } from "../../modules/loyalty/audit/check"
import type { SweepRun } from "./sweep-run"

export interface DailyAudit {
  /** When the last daily audit that finished began. Null before the first. */
  last_run_at: string | null
  last_clean_at: string | null
  /** Up to 100 problems of the last run, and of the one that is running. */
  problems: Problem[]
}

interface AuditState {
  /** When the last clean run began. Each run checks all that has changed since. */
  clean: Mark | null
  last: { at: string; problems: Problem[] } | null
  running: { began: Mark; after: string; accounts: number; problems: Problem[] } | null
}

const POSITION = "audit"

const PAGE = 1_000

const KEPT_PROBLEMS = 100

/**
 * Audits the accounts that changed since the last clean run, once a day, and returns how many it
 * checked. A sweep that was asked for also tries again at once after a problem.
 */
export async function sweepAudit(run: SweepRun): Promise<number> {
  const { auditor, changedAccounts, sweepState } = loyaltyOf(run.container)
  const { clean, last, running: resumed } = await readState(run.container)
  const isRetry = run.budgetMs === null && !!last?.problems.length
  // A last run in the future means that the clock was wrong.
  const isDue = !last || Math.abs(run.now.getTime() - Date.parse(last.at)) >= DAY_MS
  if (!resumed && !isDue && !isRetry) {
    return 0
  }
  const running = resumed ?? {
    began: await changedAccounts.mark(new Date()),
    after: "",
    accounts: 0,
    problems: [],
  }
  const before = running.accounts
  for (;;) {
    const page = await changedAccounts.page(clean, running.after, PAGE)
    const found = page.changed.length > 0 ? await auditor.problemsOf(page.changed, new Date()) : []
    running.accounts += page.changed.length
    running.problems = distinct(running.problems, found)
    if (page.last === null) {
      break
    }
    running.after = page.last
    await sweepState.savePosition(POSITION, { clean, last, running } satisfies AuditState)
    if (!run.hasTime) {
      return running.accounts - before
    }
  }

  const hasWork = running.accounts > 0 || !!last?.problems.length
  const problems = distinct(running.problems, hasWork ? await auditor.problemsOfTotals() : [])
  if (problems.length > 0) {
    loggerOf(run.container).warn(
      `The daily loyalty audit found problems, such as ${problems[0].code} at ${problems[0].subject}.`
    )
  }
  await sweepState.savePosition(POSITION, {
    clean: problems.length === 0 ? running.began : clean,
    last: { at: running.began.at, problems },
    running: null,
  } satisfies AuditState)
  return running.accounts - before
}

/** What the daily audit last found. It checks nothing itself. */
export async function dailyAudit(container: MedusaContainer): Promise<DailyAudit> {
  const { clean, last, running } = await readState(container)
  return {
    last_run_at: last?.at ?? null,
    last_clean_at: clean?.at ?? null,
    problems: distinct(last?.problems ?? [], running?.problems ?? []),
  }
}

async function readState(container: MedusaContainer): Promise<AuditState> {
  const stored = await loyaltyOf(container).sweepState.position<AuditState>(POSITION)
  return stored ?? { clean: null, last: null, running: null }
}

/** Two batches can find one problem, as in a purchase that has entries in two accounts. */
function distinct(known: Problem[], found: Problem[]): Problem[] {
  const keyed = [...known, ...found].map(
    (it) => [`${it.code} ${it.customer_id} ${it.subject}`, it] as const
  )
  return [...new Map(keyed).values()].slice(0, KEPT_PROBLEMS)
}
