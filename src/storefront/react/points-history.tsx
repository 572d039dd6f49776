import { type ReactElement, useState } from "react"
import { type Entry, isRefused, type Outcome } from "../client"
import { HistoryRow, type HistoryRowProps } from "./history-row"
import { Button, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface PointsHistoryProps extends SectionProps, Omit<HistoryRowProps, "entry"> {
  /** The first page of `listHistory`, and its `count`. */
  entries: Entry[]
  count?: number
  /** Calls `listHistory` for the next page. */
  onLoadMore?(query: { offset: number }): Promise<Outcome<{ entries: Entry[]; count: number }>>
}

export function PointsHistory({
  entries,
  count = entries.length,
  onLoadMore,
  orderUrl,
  onExplain,
  ...section
}: PointsHistoryProps): ReactElement {
  const { t } = useWords()
  const action = useAction()
  // Later pages follow only the first page that they were loaded after.
  const head = `${entries[0]?.id} ${count}`
  const [loaded, setLoaded] = useState({ head, entries, count })
  const pages = loaded.head === head ? loaded : { head, entries, count }
  // A new entry pushes the last of one page onto the next.
  const rows = [...new Map(pages.entries.map((entry) => [entry.id, entry])).values()]

  async function loadMore(): Promise<unknown> {
    const page = await onLoadMore?.({ offset: pages.entries.length })
    if (page && !isRefused(page)) {
      setLoaded({ head, entries: [...pages.entries, ...page.entries], count: page.count })
    }
    return page
  }

  return (
    <Section name="history" title={t("history.title")} {...section}>
      {rows.length === 0 ? (
        <p className="loyalty-muted">{t("history.empty")}</p>
      ) : (
        <table className="loyalty-table">
          <thead>
            <tr>
              <th scope="col">{t("history.activity")}</th>
              <th scope="col">{t("history.points")}</th>
              <th scope="col">{t("history.balance")}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((entry) => (
              <HistoryRow key={entry.id} entry={entry} orderUrl={orderUrl} onExplain={onExplain} />
            ))}
          </tbody>
        </table>
      )}
      <RefusalNote refusal={action.refusal} />
      {onLoadMore && pages.entries.length < pages.count && (
        <Button quiet off={action.busy} onClick={() => action.run(loadMore)}>
          {t("history.more")}
        </Button>
      )}
    </Section>
  )
}
