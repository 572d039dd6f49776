import type { UseQueryResult } from "@tanstack/react-query"
import type { Backfill as StoredBackfill } from "../../operations/imports/backfill-view"
import type { Import as StoredImport, ImportSummary } from "../../operations/imports/import-view"
import type { ImportOptions } from "../../operations/imports/schemas"
import type { TutorialBalances } from "../../operations/imports/tutorial-balances"
import { useWrite } from "../lib/queries"
import { type ListQuery, type Page, post, sdk } from "../lib/sdk"
import type { Wire } from "../lib/wire"
import { LOYALTY, useList, useRead, type Write } from "./resource"

export type Import = Wire<StoredImport>
export type ListedImport = Wire<ImportSummary>
export type Backfill = Wire<StoredBackfill>
export type Upload = { file: File; options: Partial<ImportOptions> }

const POLL_MS = 1_000

export function isRunning({ status }: { status: string }): boolean {
  return status === "running" || status === "staging"
}

export function useUpload(): Write<Upload, { import: Import }> {
  return useWrite(({ file, options }) =>
    sdk.client.fetch(`${LOYALTY}/imports`, {
      method: "POST",
      headers: { "content-type": "text/csv" },
      query: { ...options, filename: file.name },
      body: file,
    })
  )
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
