import { useQueryParams } from "@medusajs/dashboard/hooks"
import type { ListQuery } from "./sdk"

export const PAGE_SIZE = 20

/** The search and the page that the dashboard's `DataTable` keeps in the address. */
export function useListQuery(): ListQuery {
  const { q, offset, order } = useQueryParams(["q", "offset", "order"])
  return { q, order, offset: Number(offset) || 0, limit: PAGE_SIZE }
}

/** What the address holds for one of a table's filters: JSON, or plain text if it was typed. */
export function filterValue(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "null")
  } catch {
    return text
  }
}

/** The choice in one of a table's radio filters. */
export function useFilter(name: string): string | undefined {
  return String(filterValue(useQueryParams([name])[name]) ?? "") || undefined
}
