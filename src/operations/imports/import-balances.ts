import type { MedusaContainer } from "@medusajs/framework/types"
import type { z } from "@medusajs/framework/zod"
import { loyaltyOf } from "../../medusa/services"
import { parseInput } from "../../utils/input"
import { receive } from "./receive-file"
import { importOptions } from "./schemas"
import { stageFile } from "./stage-file"
import { type StartedImport, startImport } from "./start-import"

export type ImportBalancesInput = z.input<typeof importOptions> & { actor_id?: string | null }

/**
 * Imports balances from the bytes of a CSV file, such as a read stream. It is not a workflow,
 * since a workflow's input has to be JSON.
 */
export async function importBalances(
  container: MedusaContainer,
  file: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { actor_id = null, ...input }: ImportBalancesInput = {}
): Promise<StartedImport> {
  const options = parseInput(importOptions, input)
  const { mode, skip_paid, guests, reason, filename = null, batch = null } = options
  const { dry_run, idempotency_key } = options
  const settings = { mode, skip_paid, guests, reason, filename, batch, rate: null }
  const { uploads } = loyaltyOf(container)

  return startImport(
    container,
    { source: "csv", dry_run, settings, actor_id, idempotency_key },
    async (id) => stageFile(uploads, id, await receive(uploads, id, file), options)
  )
}
