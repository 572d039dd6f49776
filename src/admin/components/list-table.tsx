import { DataTable, type DataTableProps } from "@medusajs/dashboard/components"
import { Container } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { ReactNode } from "react"
import { PAGE_SIZE } from "../lib/list-query"
import { useText } from "../lib/text"
import { LoadError } from "./loaded"

type Handled = "data" | "rowCount" | "getRowId" | "emptyState" | "isLoading" | "pageSize"

interface ListTableProps<Row extends { id: string }> extends Omit<DataTableProps<Row>, Handled> {
  query: UseQueryResult<{ count: number }>
  rows: Row[] | undefined
  empty: { heading: string; description: string }
}

/** A paged, searchable list in a card. Fetch its rows with `useListQuery`. */
export function ListTable<Row extends { id: string }>({
  query,
  rows,
  empty,
  ...table
}: ListTableProps<Row>): ReactNode {
  const t = useText()
  const filtered = { heading: t("general.noResults"), description: t("general.noResultsHint") }
  return (
    <Container className="overflow-hidden p-0 [&_button]:shrink-0">
      {query.isError ? (
        <LoadError query={query} />
      ) : (
        <DataTable
          {...table}
          data={rows}
          rowCount={query.data?.count}
          getRowId={(row) => row.id}
          isLoading={query.isPending}
          pageSize={PAGE_SIZE}
          emptyState={{ empty, filtered }}
        />
      )}
    </Container>
  )
}
