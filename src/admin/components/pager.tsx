import { Table } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useText } from "../lib/text"

interface PagerProps {
  page: { count: number; offset: number; limit: number }
  onChange: (offset: number) => void
}

/** For a list inside a card, whose page does not belong in the address. */
export function Pager({ page: { count, offset, limit }, onChange }: PagerProps): ReactNode {
  const t = useText()
  return (
    count > limit && (
      <Table.Pagination
        count={count}
        pageSize={limit}
        pageIndex={offset / limit}
        pageCount={Math.ceil(count / limit)}
        canPreviousPage={offset > 0}
        canNextPage={offset + limit < count}
        previousPage={() => onChange(offset - limit)}
        nextPage={() => onChange(offset + limit)}
        translations={t("general.pager", { returnObjects: true })}
      />
    )
  )
}
