import type { MedusaContainer } from "@medusajs/framework/types"
import { isAddress, UnknownCustomer } from "../../core/imports/matching"
import { RowReader } from "../../core/imports/rows"
import { attempt, Unreadable } from "../../core/imports/unreadable"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import type { BadRow } from "../../modules/loyalty/imports/batches"
import type { ImportRecord } from "../../modules/loyalty/imports/records"
import type { GoodRow } from "../../modules/loyalty/imports/row-accounts"
import type { BulkJob } from "../jobs/runner"
import { trySomeTierEffects } from "../tiers/apply-effects"
import { reviewCustomers } from "../tiers/review"
import { BATCH as REVIEWS } from "../tiers/rules"
import { finderFor } from "./kept-finders"
import { storedJob } from "./stored-job"

/** Points are given to many accounts in one statement, but taken from each in several. */
const TAKING_ROWS = 100

/** An import, or its undo. */
export function importJob(container: MedusaContainer, id: string): BulkJob {
  const { imports, importBatches } = loyaltyOf(container)
  return storedJob(container, imports, { kind: "import", id }, (job) =>
    job.tiers_due.length > 0
      ? reviewTiers(container, job)
      : job.undoing
        ? importBatches.undo(job, new Date())
        : applyBatch(container, job)
  )
}

/** With this cause, a tier that the old program gave earns no award for reaching it. */
async function reviewTiers(container: MedusaContainer, job: ImportRecord): Promise<void> {
  const actor_id = job.undoing ? job.undone_by : job.actor_id
  const ids = job.tiers_due.slice(0, REVIEWS)
  await reviewCustomers(container, ids, { cause: "imported", actor_id })
  const postponed = await trySomeTierEffects(container, ids)
  const stillDue = [...postponed, ...job.tiers_due.slice(REVIEWS)]
  await loyaltyOf(container).importBatches.tiersReviewed(job, stillDue, new Date())
}

async function applyBatch(container: MedusaContainer, job: ImportRecord): Promise<void> {
  const { importBatches, programs } = loyaltyOf(container)
  const rows = await importBatches.next(job)
  const directory = await finderFor(container, job).directoryFor(rows.map((row) => row.cells))
  const now = new Date()
  const { time_zone } = await programs.current()
  const tiers = job.file?.columns.tier ? (await tiersOf(container).snapshot()).ladder : []
  const reader = new RowReader(job.format, { ...job.settings, time_zone, tiers }, now)
  const good: GoodRow[] = []
  const bad: BadRow[] = []
  let taking = 0

  for (const { position, row, cells, problem, late } of rows) {
    const values = problem ? new Unreadable(problem) : attempt(() => reader.read(cells))
    const found = attempt(() => directory.identify(cells, job.settings))
    const canWait = job.settings.unknown === "wait" && isAddress(cells.email ?? "")
    const customer = found instanceof UnknownCustomer && canWait ? null : found
    if (values instanceof Unreadable) {
      const customer_id = customer instanceof Unreadable ? undefined : (customer ?? undefined)
      bad.push({ position, state: "problem", problem: values.message, customer_id })
    } else if (customer instanceof Unreadable) {
      const state = customer instanceof UnknownCustomer ? "unknown" : "problem"
      bad.push({ position, state, problem: customer.message })
    } else {
      const email = cells.email ?? directory.withId(customer ?? "")?.email ?? null
      const guests = email ? directory.withEmail(email).filter((it) => !it.has_account) : []
      const guest_ids = guests.map(({ id }) => id)
      good.push(
        Object.assign(values, { position, row, late, email, guest_ids, customer_id: customer })
      )
      if ((values.points < 0 || job.settings.mode === "set") && ++taking === TAKING_ROWS) {
        return importBatches.apply(job, good, bad, now, position)
      }
    }
  }
  await importBatches.apply(job, good, bad, now)
}
