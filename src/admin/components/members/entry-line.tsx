import { clx } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Entry } from "../../api/accounts"
import { useWords } from "../../lib/words"
import { Line, TextLink } from "../parts"

/** A change of a balance, with what and who was behind it. `brief` is for its order's own page. */
export function EntryLine({ entry, brief }: { entry: Entry; brief: boolean }): ReactNode {
  const { t, dateTime, signed, number, points } = useWords()
  const { order_id, order_display_id, external_id, offer, reward, reference } = entry
  const { shortfall, waived, actor_name, note } = entry
  const facts = [
    dateTime(entry.occurred_at),
    actor_name && t("account.by", { name: actor_name }),
    entry.reason,
    shortfall > 0 && t("account.short", { points: points(shortfall) }),
    shortfall < 0 && t("account.repaid", { points: points(-shortfall) }),
    waived > 0 && t("account.waived", { points: points(waived) }),
  ]
  const title = (
    <span className="flex flex-wrap gap-x-2">
      {reference === "merge" ? t("merge.entry") : t(`account.entries.${entry.type}`)}
      {order_id && !brief && (
        <TextLink to={`/orders/${order_id}`}>
          {order_display_id
            ? t("account.orderNumber", { number: order_display_id })
            : t("account.order")}
        </TextLink>
      )}
      {!order_id && entry.purchase_id && (
        <span className="min-w-0 font-normal">
          {external_id
            ? t("account.receipt", { number: external_id })
            : t("account.outsidePurchase")}
        </span>
      )}
      {reward && <TextLink to={`/loyalty/rewards/${reward.id}`}>{reward.name}</TextLink>}
      {offer && <TextLink to={`/loyalty/offers/${offer.id}`}>{offer.name}</TextLink>}
      {(reference === "import" || reference === "bulk_adjustment") && (
        <TextLink to={`/loyalty/import/${entry.reference_id}`}>
          {t(reference === "import" ? "nav.import" : "gift.one")}
        </TextLink>
      )}
    </span>
  )
  const below = (
    <>
      {facts.filter(Boolean).join(" · ")}
      {note && <div>{t("account.toCustomer", { note })}</div>}
    </>
  )
  return (
    <Line title={title} note={below}>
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
