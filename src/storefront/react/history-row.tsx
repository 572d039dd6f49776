import { type ReactElement, useState } from "react"
import { type Entry, isRefused, type Outcome, type Purchase, type PurchasesQuery } from "../client"
import { EarningLines } from "./explanation"
import { Button, RefusalNote } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface HistoryRowProps {
  entry: Entry
  /** Links an entry to its order. `{id}` is the order's, as in `/account/orders/details/{id}`. */
  orderUrl?: string
  /** Calls `listPurchases`, to show what each line of an order earned. */
  onExplain?(query: PurchasesQuery): Promise<Outcome<{ purchases: Purchase[] }>>
}

export function HistoryRow({ entry, orderUrl, onExplain }: HistoryRowProps): ReactElement {
  const { t, number, date } = useWords()
  const action = useAction()
  const [purchases, setPurchases] = useState<Purchase[] | null>(null)
  const { type, order_id, order_display_id, external_id, occurred_at, points } = entry
  // Points that a customer claimed, or that came from another account of theirs.
  const label = t(entry.reference === "merge" ? "history.merge" : `history.${type}`)
  const purchaseName = order_display_id
    ? t("history.order", { number: String(order_display_id) })
    : external_id && t("history.receipt", { number: external_id })
  const names = [purchaseName, entry.reward?.name, entry.offer?.name].filter(Boolean).join(" · ")
  // Null for an order that has gone to another customer, whose page would not open.
  const isOwnOrder = order_id && order_display_id !== null
  const query = isOwnOrder ? { order_id } : external_id && { external_id }

  async function toggle(wanted: PurchasesQuery): Promise<unknown> {
    if (purchases) return setPurchases(null)
    const outcome = await onExplain?.(wanted)
    if (outcome && !isRefused(outcome)) setPurchases(outcome.purchases)
    return outcome
  }

  return (
    <>
      <tr>
        <td>
          {isOwnOrder && orderUrl ? (
            <a href={orderUrl.replace("{id}", encodeURIComponent(order_id))}>{label}</a>
          ) : (
            label
          )}
          {names && `: ${names}`}{" "}
          {entry.note && <div className="loyalty-history-note">{entry.note}</div>}
          <div className="loyalty-history-facts">
            <time className="loyalty-muted" dateTime={occurred_at}>
              {date(occurred_at)}
            </time>
            {onExplain && query && type === "earn" && !entry.reference && (
              <Button
                className="loyalty-link"
                aria-label={`${t("why.order")}: ${names}`}
                aria-expanded={purchases !== null}
                off={action.busy}
                onClick={() => action.run(() => toggle(query))}
              >
                {t("why.order")}
              </Button>
            )}
          </div>
          <RefusalNote refusal={action.refusal} />
        </td>
        <td className={points > 0 ? "loyalty-gain" : undefined}>
          {number(points, { signDisplay: "exceptZero" })}
        </td>
        <td>{number(entry.balance_after)}</td>
      </tr>
      {purchases?.map((purchase) => (
        <tr key={purchase.id} className="loyalty-history-lines">
          <td colSpan={3}>
            <EarningLines purchase={purchase} />
          </td>
        </tr>
      ))}
    </>
  )
}
