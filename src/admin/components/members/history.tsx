import { type ReactNode, useState } from "react"
import { useEntries } from "../../api/accounts"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Note } from "../parts"
import { EntryLine } from "./entry-line"

interface HistoryProps {
  customerId: string
  /** Give the list a new `key` when this changes, so that it starts at its first page. */
  filter?: Omit<Parameters<typeof useEntries>[1], "limit" | "offset">
  pageSize?: number
}

/** A customer's entries, newest first. */
export function History({ customerId, filter = {}, pageSize = 5 }: HistoryProps): ReactNode {
  const t = useText()
  const [offset, setOffset] = useState(0)
  const isOfOrder = !!filter.order_id
  const isFiltered = Object.values(filter).some(Boolean)
  return (
    <Loaded query={useEntries(customerId, { ...filter, limit: pageSize, offset })}>
      {(page) => (
        <>
          {page.count === 0 && !isOfOrder && (
            <Note>{t(isFiltered ? "general.noResults" : "account.noHistory")}</Note>
          )}
          {page.entries.map((entry) => (
            <EntryLine key={entry.id} entry={entry} brief={isOfOrder} />
          ))}
          <Pager page={page} onChange={setOffset} />
        </>
      )}
    </Loaded>
  )
}
