import { createDataTableColumnHelper } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import { type ListedImport, useImports } from "../../api/imports"
import { useListQuery } from "../../lib/list-query"
import type { Translate } from "../../lib/text"
import { useWords } from "../../lib/words"
import { ListTable } from "../list-table"
import { JobBadge } from "./job"

const column = createDataTableColumnHelper<ListedImport>()

export function nameOfImport(listed: ListedImport, t: Translate): string {
  const { filename, source, adjustment, rows } = listed
  if (source !== "bulk_adjustment") {
    return filename ?? t(`import.sources.${source}`)
  }
  const whom = adjustment?.tier_id ? "tier" : adjustment?.customer_group_id ? "group" : "customers"
  const direction = adjustment && adjustment.points < 0 ? "taken" : "given"
  return t(`gift.${direction}.${whom}`, { name: adjustment?.name, count: rows })
}

export function ImportsTable(): ReactNode {
  const { t, dateTime, signed } = useWords()
  const { limit, offset } = useListQuery()
  const query = useImports({ limit, offset })
  const columns = useMemo(
    () => [
      column.accessor((row) => nameOfImport(row, t), { id: "name", header: t("general.name") }),
      column.accessor((row) => dateTime(row.created_at), { id: "date", header: t("general.date") }),
      column.accessor((row) => signed(row.points), { id: "points", header: t("general.points") }),
      column.accessor("status", {
        header: t("general.status"),
        cell: ({ row }) => <JobBadge job={row.original} />,
      }),
    ],
    [t, dateTime, signed]
  )
  return (
    <ListTable
      query={query}
      rows={query.data?.imports}
      columns={columns}
      heading={t("import.earlier")}
      headingLevel="h2"
      enableSearch={false}
      rowHref={({ id }) => `/loyalty/import/${id}`}
      empty={{ heading: t("import.empty"), description: t("import.emptyHint") }}
    />
  )
}
