import { clx } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { type Entry, useEntries, useOrderNumbers } from "../../api/accounts"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Line, Note, TextLink } from "../parts"

const PAGE_SIZE = 5

/** A customer's entries, or only those of one order. */
export function History({
  customerId,
  orderId,
}: {
  customerId: string
  orderId?: string
}): ReactNode {
  const { t } = useWords()
  const [offset, setOffset] = useState(0)
  const query = useEntries(customerId, { order_id: orderId, limit: PAGE_SIZE, offset })
  const linked = orderId ? [] : (query.data?.entries ?? [])
  const numbers = useOrderNumbers([...new Set(linked.flatMap((entry) => entry.order_id ?? []))])
  return (
    <Loaded query={query}>
      {(page) => (
        <>
          {page.count === 0 && !orderId && <Note>{t("account.noHistory")}</Note>}
          {page.entries.map((entry) => (
            <EntryLine
              key={entry.id}
              entry={entry}
              brief={!!orderId}
              orderNumber={numbers.get(entry.order_id ?? "")}
            />
          ))}
          <Pager page={page} onChange={setOffset} />
        </>
      )}
    </Loaded>
  )
}

function EntryLine({
  entry,
  brief,
  orderNumber,
}: {
  entry: Entry
  brief: boolean
  orderNumber?: number
}): ReactNode {
  const { t, dateTime, signed, number, points } = useWords()
  const { order_id, purchase_id, reference, reference_id, shortfall, waived } = entry
  const notes = [
    dateTime(entry.occurred_at),
    entry.reason,
    !order_id && purchase_id && t("account.outsidePurchase"),
    reference === "redemption" && t("account.forReward"),
    shortfall > 0 && t("account.short", { points: points(shortfall) }),
    shortfall < 0 && t("account.repaid", { points: points(-shortfall) }),
    waived > 0 && t("account.waived", { points: points(waived) }),
  ]
  const title = (
    <span className="flex flex-wrap gap-x-2">
      {reference === "merge" ? t("merge.entry") : t(`account.entries.${entry.type}`)}
      {order_id && !brief && (
        <TextLink to={`/orders/${order_id}`}>
          {orderNumber ? t("account.orderNumber", { number: orderNumber }) : t("account.order")}
        </TextLink>
      )}
      {reference === "offer" && (
        <TextLink to={`/loyalty/offers/${reference_id}`}>{t("offer.one")}</TextLink>
      )}
      {reference === "import" && (
        <TextLink to={`/loyalty/import/${reference_id}`}>{t("nav.import")}</TextLink>
      )}
    </span>
  )
  return (
    <Line title={title} note={notes.filter(Boolean).join(" · ")}>
      <div className="text-right">
        <div className={clx("font-medium", entry.points > 0 && "text-ui-tag-green-text")}>
          {signed(entry.points)}
        </div>
        {!brief && (
          <div className="text-ui-fg-subtle">
            {t("account.balanceAfter", { value: number(entry.balance_after) })}
          </div>
        )}
      </div>
    </Line>
  )
}
