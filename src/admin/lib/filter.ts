import { useQueryParams } from "@medusajs/dashboard/hooks"

/** The choice in one of a table's radio filters, which the address holds as JSON. */
export function useFilter(name: string): string | undefined {
  return useQueryParams([name])[name]?.replace(/^"|"$/g, "") || undefined
}
