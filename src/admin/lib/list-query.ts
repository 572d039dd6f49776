import { useQueryParams } from "@medusajs/dashboard/hooks"
import type { ListQuery } from "./sdk"

export const PAGE_SIZE = 20

/** The search and the page that the dashboard's `DataTable` keeps in the address. */
export function useListQuery(): ListQuery {
  const { q, offset, order } = useQueryParams(["q", "offset", "order"])
  return { q, order, offset: Number(offset) || 0, limit: PAGE_SIZE }
}

/** The choice in one of a table's radio filters, which the address holds as JSON. */
export function useFilter(name: string): string | undefined {
  return useQueryParams([name])[name]?.replace(/^"|"$/g, "") || undefined
}
