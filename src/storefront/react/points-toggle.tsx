import { type ReactElement, type ReactNode, useId } from "react"
import type { CartPreview, PreviewEntry } from "../client"
import { POINTS } from "./entries"
import { Button, classes, RefusalNote } from "./parts"
import { useWords } from "./provider"
import { type PointsToggleInput, usePointsToggle } from "./use-points-toggle"
import type { Words } from "./words"

export interface PointsToggleProps extends PointsToggleInput {
  className?: string
  /** With `false`, for a page that has a total, one is shown only while it is not yet the cart's. */
  showTotal?: boolean
  /** Shown in its place when points can pay for nothing. */
  fallback?: ReactNode
}

/** Pays part of a cart with points, and shows the total that will be charged. */
export function PointsToggle({
  className,
  showTotal = true,
  fallback,
  ...input
}: PointsToggleProps): ReactElement {
  const { t, points } = useWords()
  const toggle = usePointsToggle(input)
  const { on, shown, applying, edited, notANumber, stale, refusal } = toggle
  const id = useId()
  const isLocked = applying || (!on && shown.points.balance <= 0)
  if (!toggle.offered) return <>{fallback}</>

  return (
    <div
      className={classes("loyalty loyalty-toggle", className)}
      role="group"
      aria-labelledby={`${id}label`}
    >
      <div className="loyalty-row">
        <div>
          <label id={`${id}label`} htmlFor={`${id}switch`} className="loyalty-title">
            {t("toggle.label")}
          </label>
          <p id={`${id}balance`} className="loyalty-muted">
            {t("toggle.balance", { points: points(shown.points.balance) })}
          </p>
        </div>
        <Button
          id={`${id}switch`}
          className="loyalty-switch"
          role="switch"
          aria-checked={on}
          aria-describedby={`${id}balance`}
          off={isLocked}
          onClick={() => toggle.setOn(!on)}
        />
      </div>

      {/* Not a form: a checkout page may be one already. */}
      {on && (
        <div className="loyalty-field">
          <label htmlFor={`${id}amount`}>{t("toggle.amount")}</label>
          <input
            id={`${id}amount`}
            className="loyalty-input"
            inputMode="numeric"
            autoComplete="off"
            value={toggle.amount}
            readOnly={applying}
            aria-invalid={notANumber || (edited && refusal !== null)}
            aria-describedby={`${id}notes`}
            onChange={(event) => toggle.setAmount(event.target.value)}
            onKeyDown={(event) => {
              if (event.key !== "Enter") return
              event.preventDefault()
              if (edited) toggle.apply()
            }}
          />
          <Button off={applying || !edited || notANumber} onClick={toggle.apply}>
            {t("toggle.apply")}
          </Button>
          <Button quiet off={applying} onClick={() => toggle.setOn(true)}>
            {t("toggle.all")}
          </Button>
        </div>
      )}

      <div id={`${id}notes`} className="loyalty-stack">
        {notANumber ? (
          <p className="loyalty-refusal" role="alert">
            {t("toggle.notANumber")}
          </p>
        ) : (
          <RefusalNote refusal={refusal} />
        )}
        {toggle.nothingToPay && (
          <p className="loyalty-refusal" role="alert">
            {t("toggle.nothingToPay")}
          </p>
        )}
        {stale && !edited && (
          <div className="loyalty-notice">
            <p role="alert">{t("toggle.stale")}</p>
            <Button onClick={toggle.apply}>{t("toggle.applyAgain")}</Button>
          </div>
        )}
      </div>

      <div className="loyalty-summary" role="status" aria-busy={applying || toggle.previewing}>
        <Summary preview={shown} showTotal={showTotal || edited || stale} />
        {edited && !refusal && !notANumber && (
          <p className="loyalty-unapplied">{t("toggle.notApplied")}</p>
        )}
      </div>
    </div>
  )
}

function Summary({
  preview,
  showTotal,
}: {
  preview: CartPreview
  showTotal: boolean
}): ReactElement {
  const words = useWords()
  const { t, points, money } = words
  const { redeem, total, estimated } = preview
  const currency = preview.order.currency_code ?? "xxx"
  const sum = (entries: PreviewEntry[], field: "amount" | "discount"): number =>
    entries.reduce((all, entry) => all + entry[field], 0)
  const paid = redeem.filter((entry) => entry.reward_id === POINTS)
  const rewards = redeem.filter((entry) => entry.reward_id !== POINTS)
  const discounts = [
    { label: t("toggle.rewards"), amount: sum(rewards, "discount") },
    {
      label: t("toggle.used", { points: points(sum(paid, "amount")) }),
      amount: sum(paid, "discount"),
    },
  ].filter(({ amount }) => amount > 0)
  const outlook = outlookOf(preview, words)

  return (
    <>
      {(showTotal || discounts.length > 0) && (
        <dl>
          {discounts.map(({ label, amount }) => (
            <div key={label} className="loyalty-row">
              <dt>{label}</dt>
              <dd className="loyalty-gain">{money(-amount, currency)}</dd>
            </div>
          ))}
          {showTotal && (
            <div className="loyalty-row loyalty-total">
              <dt>{t(estimated ? "toggle.estimatedTotal" : "toggle.total")}</dt>
              <dd>{money(total, currency)}</dd>
            </div>
          )}
        </dl>
      )}
      {outlook && <p className="loyalty-muted">{outlook}</p>}
    </>
  )
}

/** What the order will earn, and the tier that it reaches. Empty if there is neither. */
export function outlookOf({ points: { earned }, tier }: CartPreview, { t, points }: Words): string {
  return [
    earned > 0 && t("toggle.earn", { points: points(earned) }),
    tier.after && tier.after.id !== tier.current?.id && t("toggle.tier", { tier: tier.after.name }),
  ]
    .filter(Boolean)
    .join(" ")
}
