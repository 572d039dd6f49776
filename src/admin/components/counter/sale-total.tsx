import { Button } from "@medusajs/ui"
import type { UseQueryResult } from "@tanstack/react-query"
import type { ReactNode } from "react"
import type { SalePreview } from "../../api/counter"
import { useWords } from "../../lib/words"
import { LoadError } from "../loaded"
import { Refusal } from "../parts"
import { Notice } from "./parts"
import type { Recording } from "./use-recording"

export function leftToPay({ preview: { order } }: SalePreview): [amount: number, currency: string] {
  return [order.redemptions_result?.value ?? order.value ?? 0, order.currency_code ?? ""]
}

interface SaleTotalProps {
  /** Null unless it is the preview of what the form holds now. */
  priced: SalePreview | null
  isWaiting: boolean
  failure: UseQueryResult | null
  /** Why points or rewards of the sale were refused. */
  problems: string[]
  recording: Recording<SalePreview>
  onRecord: () => void
}

/** What the sale comes to, and its button. It stays in view at the foot of the screen. */
export function SaleTotal({
  priced,
  isWaiting,
  failure,
  problems,
  recording,
  onRecord,
}: SaleTotalProps): ReactNode {
  const { t, money, number } = useWords()
  const isUnanswered = recording.sent !== null && !recording.isSending
  const points = priced?.preview.points
  const figures = [
    [t("counter.leftToPay"), priced && money(...leftToPay(priced))],
    [t("counter.spends"), points && number(points.redeemed)],
    [t("counter.earns"), points && number(points.earned)],
  ]
  return (
    <div className="sticky bottom-0 flex flex-col gap-y-3 rounded-b-lg border-t bg-ui-bg-base px-6 py-3">
      {failure && !recording.sent && <LoadError query={failure} />}
      <Refusal error={problems.length > 0 ? { message: problems[0] } : recording.refusal} />
      {isUnanswered && <Notice>{t("counter.unanswered")}</Notice>}
      <dl aria-live="polite" className="flex justify-between gap-x-3">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt className="txt-compact-small text-ui-fg-subtle">{label}</dt>
            <dd className="txt-xlarge-plus tabular-nums">{value ?? "–"}</dd>
          </div>
        ))}
      </dl>
      <Button
        size="xlarge"
        className="w-full"
        isLoading={recording.isSending}
        disabled={!isUnanswered && (recording.isSending || isWaiting || problems.length > 0)}
        onClick={isUnanswered ? recording.retry : onRecord}
      >
        {t(isUnanswered ? "general.retry" : "counter.record")}
      </Button>
    </div>
  )
}
