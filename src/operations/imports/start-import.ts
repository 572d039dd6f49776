import type { MedusaContainer } from "@medusajs/framework/types"
import { Ambiguous, Unreadable } from "../../core/imports/unreadable"
import { refusal } from "../../core/refusal"
import { loyaltyOf } from "../../medusa/services"
import type { NewImport } from "../../modules/loyalty/imports/uploads"
import { refused } from "../../utils/errors"
import { runJob, runJobBriefly } from "../jobs/runner"
import { type Import, readImport } from "./import-view"
import { importJob } from "./run-import"

export interface StartedImport extends Import {
  /** The same file had been sent before, and this is that earlier import. */
  repeated: boolean
}

/**
 * Stages an import's rows and starts it. Waits for a dry run to finish. A refusal stores nothing.
 */
export async function startImport(
  container: MedusaContainer,
  { idempotency_key, ...wanted }: NewImport & { idempotency_key?: string },
  stage: (id: string) => Promise<void>
): Promise<StartedImport> {
  const { uploads, imports } = loyaltyOf(container)
  const staged = await uploads.open(wanted, new Date())
  const { id, repeated } = await stage(staged)
    .then(() => imports.start(staged, idempotency_key, new Date()))
    .catch(async (error: unknown) => {
      await uploads.discard(staged)
      throw refusalOf(error)
    })

  await (wanted.dry_run ? runJob : runJobBriefly)(container, importJob(container, id))
  return { ...(await readImport(container, id)), repeated }
}

/** A fault of the file becomes a refusal, and any other error stays as it is. */
export function refusalOf(error: unknown): unknown {
  const code = error instanceof Ambiguous ? "ambiguous_file" : "invalid_request"
  return error instanceof Unreadable ? refused(refusal(code, error.message)) : error
}

/** Goes on with an import, or its undoing, that has failed or was interrupted. */
export async function resumeImport(container: MedusaContainer, id: string): Promise<Import> {
  const { imports } = loyaltyOf(container)
  await imports.resume((await imports.get(id)).id, new Date())
  await runJobBriefly(container, importJob(container, id))
  return readImport(container, id)
}
