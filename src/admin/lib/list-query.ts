import { useQueryParams } from "@medusajs/dashboard/hooks"
import type { ListQuery } from "./sdk"

export const PAGE_SIZE = 20

/** The search and the page that the dashboard's `DataTable` keeps in the address. */
export function useListQuery(prefix?: string): ListQuery {
  const { q, offset, order } = useQueryParams(["q", "offset", "order"], prefix)
  return { q, order, offset: Number(offset) || 0, limit: PAGE_SIZE }
}
