import type { MedusaContainer } from "@medusajs/framework/types"
import { UnknownCustomer } from "../../core/imports/matching"
import { attempt, RowReader } from "../../core/imports/rows"
import { Unreadable } from "../../core/imports/unreadable"
import { CustomerFinder } from "../../medusa/internals/customer-finder"
import { loyaltyOf } from "../../medusa/services"
import type { BadRow, GoodRow } from "../../modules/loyalty/imports/batches"
import type { ImportRecord } from "../../modules/loyalty/imports/records"
import { runJob } from "./run-job"

/** Continues an import, or its undo. */
export function continueImport(
  container: MedusaContainer,
  id: string,
  hasTime?: () => boolean
): Promise<void> {
  const { imports, importBatches } = loyaltyOf(container)
  const finder = new CustomerFinder(container)
  const advance = (job: ImportRecord): Promise<void> =>
    job.undoing ? importBatches.undo(job, new Date()) : applyBatch(container, finder, job)
  return runJob(container, imports, id, advance, hasTime)
}

async function applyBatch(
  container: MedusaContainer,
  finder: CustomerFinder,
  job: ImportRecord
): Promise<void> {
  const { importBatches, programs } = loyaltyOf(container)
  const rows = await importBatches.next(job)
  const directory = await finder.directoryFor(rows.map((row) => row.cells))
  const now = new Date()
  const reader = new RowReader(job.format, (await programs.current()).time_zone, now)
  const good: GoodRow[] = []
  const bad: BadRow[] = []

  for (const { position, row, cells, problem } of rows) {
    const values = problem ? new Unreadable(problem) : attempt(() => reader.read(cells))
    const customer = attempt(() => directory.identify(cells, job.settings))
    if (values instanceof Unreadable) {
      const customer_id = customer instanceof Unreadable ? undefined : customer
      bad.push({ position, state: "problem", problem: values.message, customer_id })
    } else if (customer instanceof Unreadable) {
      const state = customer instanceof UnknownCustomer ? "unknown" : "problem"
      bad.push({ position, state, problem: customer.message })
    } else {
      good.push({ ...values, position, row, customer_id: customer })
    }
  }
  await importBatches.apply(job, good, bad, now)
}
