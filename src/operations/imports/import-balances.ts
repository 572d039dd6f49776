import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { loyaltyOf, tiersOf } from "../../medusa/services"
import { defaultCurrency } from "../../medusa/store"
import { parseInput } from "../../utils/input"
import { csvTable } from "./csv-file"
import { type Bytes, receive } from "./receive-file"
import { importOptions } from "./schemas"
import { stageFile } from "./stage-file"
import { type StartedImport, startImport } from "./start-import"
import { onlySheet, readSheets, tableOf } from "./workbook"

export type ImportBalancesInput = z.input<typeof importOptions> & { actor_id?: string | null }

/**
 * Imports balances from the bytes of a CSV file or a workbook, such as a read stream. It is not a
 * workflow, since a workflow's input has to be JSON.
 */
export async function importBalances(
  container: MedusaContainer,
  file: Bytes,
  { actor_id = null, ...input }: ImportBalancesInput = {}
): Promise<StartedImport> {
  const options = parseInput(importOptions, input)
  const { mode, skip_paid, guests, unknown, reason, filename = null, batch = null } = options
  const { dry_run, idempotency_key, tier_expires_at, repeated_rows, canceled_rows, debit_rows } =
    options
  const currency_code = options.currency_code ?? (await defaultCurrency(container))
  const settings = {
    ...{ mode, skip_paid, guests, unknown, reason, filename, batch, rate: null },
    notify: options.notify,
    ...{ tier_expires_at, currency_code, row_rules: { repeated_rows, canceled_rows, debit_rows } },
  }
  const { uploads } = loyaltyOf(container)

  async function stage(id: string): Promise<void> {
    // A zip file is read from its end, so a workbook is kept in memory.
    const workbook: Buffer[] = []
    const received = await receive(file, (chunk, position, isWorkbook) =>
      isWorkbook ? workbook.push(chunk) : uploads.addChunk(id, position, chunk)
    )
    const table = received.is_workbook
      ? tableOf(onlySheet(await readSheets(Buffer.concat(workbook)), options), options.decimal_mark)
      : csvTable(() => uploads.chunks(id), received, options)
    const { ladder, settings: tiering } = await tiersOf(container).snapshot()
    const rules = {
      ...settings,
      tiers: ladder,
      counts_lifetime_spend: tiering.window === "lifetime" && tiering.basis === "spend",
    }
    await stageFile(uploads, id, { table, digest: received.digest, options, rules })
  }
  return startImport(
    container,
    { source: "csv", dry_run, settings, actor_id, idempotency_key },
    stage
  )
}
