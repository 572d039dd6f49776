import { type ReactElement, useEffect, useState } from "react"
import { isRefused, type LoyaltyAction, type OrderData, type Purchase } from "../client"
import { isOpenTo } from "../client/page-data"
import { FAILED, settle } from "../client/settle"
import { Boundary } from "./boundary"
import { EarningLines } from "./explanation"
import { classes, Section, type SectionProps } from "./parts"
import { Named, useWords } from "./provider"
import { TierProgress } from "./tier-progress"
import { useLatest } from "./use-latest"

const PAUSES_MS = [500, 1_000, 2_000, 4_000, 8_000, 16_000, 0]

export interface LoyaltyOrderProps extends SectionProps {
  action: LoyaltyAction
  order: { id: string }
}

/** For the order confirmation: the points earned and the way to the next tier. */
export function LoyaltyOrder(props: LoyaltyOrderProps): ReactElement | null {
  const { action, order, className, headingLevel } = props
  const data = useOrderData(action, order.id)
  if (data?.purchase?.order_id !== order.id) return null
  return (
    <div className={classes("loyalty-columns", className)}>
      <Boundary data={data}>
        <Named name={data.program?.points_name}>
          <OrderPoints purchase={data.purchase} headingLevel={headingLevel} />
          {data.standing && isOpenTo(data) && (
            <TierProgress standing={data.standing} headingLevel={headingLevel} />
          )}
        </Named>
      </Boundary>
    </div>
  )
}

function OrderPoints({
  purchase,
  ...section
}: SectionProps & { purchase: Purchase }): ReactElement | null {
  const { t, points, date } = useWords()
  const { earned_points, pending_points, spent_points, release_at } = purchase
  const earned = earned_points + pending_points
  if (earned === 0 && spent_points === 0) return null
  return (
    <Section name="order" title={t("order.title")} {...section}>
      {earned > 0 && (
        <p className="loyalty-figure">{t("order.earned", { points: points(earned) })}</p>
      )}
      <div className="loyalty-muted">
        {pending_points > 0 && (
          <p>
            {t(release_at ? "order.pendingUntil" : "order.pending", {
              points: points(pending_points),
              date: release_at ? date(release_at) : "",
            })}
          </p>
        )}
        {spent_points > 0 && <p>{t("order.spent", { points: points(spent_points) })}</p>}
      </div>
      {earned > 0 && purchase.lines && (
        <details className="loyalty-why">
          <summary>{t("why.order")}</summary>
          <EarningLines purchase={purchase} />
        </details>
      )}
    </Section>
  )
}

/**
 * An order earns a moment after checkout, and its offers and its tier follow. So this asks until
 * two answers with the purchase agree, for half a minute at most.
 */
function useOrderData(action: LoyaltyAction, orderId: string): OrderData | null {
  const [data, setData] = useState<OrderData | null>(null)
  const latest = useLatest(action)

  useEffect(() => {
    let isWanted = true
    async function follow(): Promise<void> {
      let last = ""
      for (const pause of PAUSES_MS) {
        const outcome = await settle<OrderData>(() => latest.current("loadOrder", orderId))
        if (!isWanted) return
        if (isRefused(outcome)) {
          if (outcome.refusal.code !== FAILED.code) return
        } else if (outcome.purchase) {
          if (JSON.stringify(outcome) === last) return
          last = JSON.stringify(outcome)
          setData(outcome)
        }
        await new Promise((resolve) => setTimeout(resolve, pause))
        if (!isWanted) return
      }
    }
    void follow()
    return () => {
      isWanted = false
    }
  }, [orderId, latest])

  return data
}
