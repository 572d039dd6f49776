import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { Backfill as StoredBackfill } from "../../operations/imports/backfill-view"
import type { Import as StoredImport, ImportSummary } from "../../operations/imports/import-view"
import type { FilePreview } from "../../operations/imports/preview-file"
import type { ImportOptions } from "../../operations/imports/schemas"
import type { TutorialBalances } from "../../operations/imports/tutorial-balances"
import { useWrite } from "../lib/queries"
import { type ListQuery, type Page, post, sdk } from "../lib/sdk"
import type { Wire } from "../lib/wire"
import { LOYALTY, useList, useRead, type Write } from "./resource"

export type { FilePreview }
export type Import = Wire<StoredImport>
export type ListedImport = Wire<ImportSummary>
export type Backfill = Wire<StoredBackfill>
export type Upload = { file: File; options: Partial<ImportOptions> }

const POLL_MS = 1_000

export function isRunning({ status }: { status: string }): boolean {
  return status === "running" || status === "staging"
}

/** A file, and when it was chosen. That tells it from a corrected copy with the same name. */
type Chosen = { file: File; at: number } | undefined

function upload<Answer>(route: string, { file, options }: Upload): Promise<Answer> {
  return sdk.client.fetch(`${LOYALTY}/${route}`, {
    method: "POST",
    // The form reads the English refusal for the options that it asks for, and translates it itself.
    headers: { "content-type": "application/octet-stream", "x-medusa-locale": "en" },
    query: { ...options, filename: file.name },
    body: file,
  })
}

/** Sends a file once for each set of options. It is outside the keys that a write refreshes. */
function useFileRead<Answer>(
  route: string,
  chosen: Chosen,
  options: Upload["options"]
): UseQueryResult<Answer> {
  return useQuery<Answer>({
    queryKey: ["loyalty_file", route, chosen?.at, options],
    queryFn: () => upload(route, { file: chosen?.file as File, options }),
    enabled: !!chosen,
    retry: false,
    staleTime: Infinity,
    gcTime: 0,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  })
}

export function useFilePreview(
  chosen: Chosen,
  options: Upload["options"]
): UseQueryResult<{ preview: FilePreview }> {
  return useFileRead("import-preview", chosen, options)
}

export function useFileCheck(
  chosen: Chosen,
  options: Upload["options"]
): UseQueryResult<{ import: Import }> {
  return useFileRead("imports", chosen, { ...options, dry_run: true })
}

export function useUpload(): Write<Upload, { import: Import }> {
  return useWrite((sent) => upload("imports", sent))
}

export function useImport(id: string): UseQueryResult<{ import: Import }> {
  return useRead<{ import: Import }>(`${LOYALTY}/imports/${id}`, undefined, {
    refetchInterval: ({ state }) => state.data && isRunning(state.data.import) && POLL_MS,
  })
}

export function useImports(query: ListQuery): UseQueryResult<Page<"imports", ListedImport>> {
  return useList<Page<"imports", ListedImport>>(`${LOYALTY}/imports`, query, {
    refetchInterval: ({ state }) => state.data?.imports.some(isRunning) && POLL_MS,
  })
}

export function useImportAction(id: string): Write<"undo" | "resume"> {
  return useWrite((action) => post(`${LOYALTY}/imports/${id}/${action}`))
}

export function useTutorialBalances(): UseQueryResult<{
  tutorial_balances: TutorialBalances | null
}> {
  return useRead(`${LOYALTY}/tutorial-balances`)
}

export function useImportTutorial(): Write<{ rate: number }, { import: Import }> {
  return useWrite((body) => post(`${LOYALTY}/tutorial-balances`, body))
}

export function useLastBackfill(): UseQueryResult<Page<"backfills", Backfill>> {
  return useRead<Page<"backfills", Backfill>>(
    `${LOYALTY}/backfills`,
    { limit: 1, order: "-created_at" },
    { refetchInterval: ({ state }) => state.data?.backfills.some(isRunning) && POLL_MS }
  )
}

export function useStartBackfill(): Write<{ award_points: boolean; since: string | null }> {
  return useWrite((body) => post(`${LOYALTY}/backfills`, body))
}
