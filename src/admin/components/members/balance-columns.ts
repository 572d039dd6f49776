import { createDataTableColumnHelper, type DataTableColumnDef } from "@medusajs/ui"
import { useMemo } from "react"
import type { Balance } from "../../../wire/points"
import { useWords } from "../../lib/words"

type Figures = Pick<Balance, "points" | "pending_points" | "next_expiry">

const column = createDataTableColumnHelper<Figures>()

/** The columns of a table whose rows have a balance. */
export function useBalanceColumns<Row extends Figures>(): DataTableColumnDef<Row>[] {
  const { t, number, lastDay } = useWords()
  return useMemo(() => {
    const columns = [
      column.accessor("points", {
        header: t("general.points"),
        enableSorting: true,
        sortAscLabel: t("general.lowestFirst"),
        sortDescLabel: t("general.highestFirst"),
        cell: ({ getValue }) => number(getValue()),
      }),
      column.accessor("pending_points", {
        header: t("account.pending"),
        cell: ({ getValue }) => number(getValue()),
      }),
      column.accessor("next_expiry", {
        header: t("account.nextExpiry"),
        cell: ({ row }) => {
          const next = row.original.next_expiry
          return next
            ? t("account.expiresOn", { value: number(next.points), date: lastDay(next.expires_at) })
            : "-"
        },
      }),
    ]
    // The table's types do not let a column read a part of its row.
    return columns as unknown as DataTableColumnDef<Row>[]
  }, [t, number, lastDay])
}
