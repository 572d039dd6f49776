import type { ReactElement } from "react"
import type { Balance, Program } from "../client"
import { Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { minorUnitsOf } from "./words"

export interface PointsBalanceProps extends SectionProps {
  balance: Balance
  /** One of the program's rates, to show what the points are worth. */
  rate?: Program["rates"][number]
}

export function PointsBalance({ balance, rate, ...section }: PointsBalanceProps): ReactElement {
  const { t, points, money, date } = useWords()
  const { pending_points, next_expiry } = balance
  return (
    <Section name="balance" title={t("balance.title")} {...section}>
      <p className="loyalty-figure">{points(balance.points)}</p>
      <div className="loyalty-muted">
        {rate && balance.points > 0 && (
          <p>
            {t("balance.worth", {
              amount: money(worthOf(balance.points, rate), rate.currency_code),
            })}
          </p>
        )}
        {pending_points > 0 && <p>{t("balance.pending", { points: points(pending_points) })}</p>}
        {next_expiry && (
          <p>
            {t("balance.expiry", {
              points: points(next_expiry.points),
              date: date(next_expiry.expires_at),
            })}
          </p>
        )}
      </div>
    </Section>
  )
}

/** Rounded down to the minor unit, so that it promises no more than checkout gives. */
function worthOf(points: number, { currency_code, point_value }: Program["rates"][number]): number {
  const scale = minorUnitsOf(currency_code)
  return Math.floor(Number((points * point_value * scale).toPrecision(15))) / scale
}
