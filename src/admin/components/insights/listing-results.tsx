import { Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { MIN_BUYERS } from "../../../core/offers/lift"
import type { HoldoutResult } from "../../../operations/offers/holdout-results"
import type { Insights } from "../../../operations/reports/insights"
import { useListingInsights } from "../../api/insights"
import type { Kind } from "../../api/listings"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Body, Figures, Note, Subtle } from "../parts"
import { BarChart } from "./bar-chart"
import { FigureTable } from "./figure-table"
import { useFigureWords } from "./figure-words"
import { SpanCard } from "./span-card"
import { useSpanChoice } from "./span-choice"

const SIDES = ["offered", "held_out"] as const

/** What one reward or offer did in a span. */
export function ListingResults({ kind, id }: { kind: Kind; id: string }): ReactNode {
  const { t } = useWords()
  const span = useSpanChoice()
  return (
    <SpanCard title={t("insights.results")} span={span}>
      <Loaded query={useListingInsights(kind, id, span.query)} rows={2}>
        {({ insights }) => (
          <>
            {kind === "offer" && (
              <Holdout
                result={insights.offers.find((row) => row.id === id)}
                currencyCode={insights.currency_code}
              />
            )}
            <Usage kind={kind} id={id} insights={insights} />
          </>
        )}
      </Loaded>
    </SpanCard>
  )
}

function Usage({ kind, id, insights }: { kind: Kind; id: string; insights: Insights }): ReactNode {
  const { t, number } = useWords()
  const { amount } = useFigureWords(insights.currency_code)
  const row = insights[`${kind}s`].find((it) => it.id === id)
  return row && (row.uses > 0 || row.points > 0) ? (
    <>
      <Figures
        figures={[
          { label: t("insights.uses"), value: number(row.uses) },
          { label: t("insights.customers"), value: number(row.customers) },
          { label: t("general.points"), value: number(row.points) },
          { label: t("insights.cost"), value: amount(row.cost) },
          { label: t("insights.theirRevenue"), value: amount(row.revenue) },
        ]}
      />
      {insights.series.length > 1 && (
        <BarChart
          periods={insights.series}
          interval="month"
          format={number}
          bars={[{ label: t("insights.uses"), figureOf: (month) => month.results?.uses ?? 0 }]}
        />
      )}
    </>
  ) : (
    <Note>{t("insights.unused")}</Note>
  )
}

function Holdout(props: { result?: HoldoutResult; currencyCode: string | null }): ReactNode {
  const { t, number, percent } = useWords()
  const { amount } = useFigureWords(props.currencyCode)
  const { holdout, lift } = props.result ?? {}
  if (!holdout) {
    return <Note>{t("holdout.none")}</Note>
  }
  const verdict = lift && (lift.low > 0 ? "raises" : lift.high < 0 ? "lowers" : "unclear")
  return (
    <>
      <Body>
        <div role="status">
          <Text weight="plus">{t(`holdout.${verdict ?? "tooEarly"}`)}</Text>
          <Subtle>
            {lift
              ? t("holdout.difference", {
                  amount: amount(lift.per_customer),
                  low: amount(lift.low),
                  high: amount(lift.high),
                })
              : t("holdout.tooEarlyHint", { value: number(Math.ceil(MIN_BUYERS / holdout.share)) })}
          </Subtle>
        </div>
      </Body>
      <FigureTable
        columns={[t("insights.customers"), t("holdout.buyers"), t("holdout.spend")]}
        rows={SIDES.map((side) => ({
          key: side,
          name: t(`holdout.${side}`, { share: percent(holdout.share) }),
          figures: [
            number(holdout[side].customers),
            number(holdout[side].buyers),
            amount(holdout[side].spend_per_customer),
          ],
        }))}
      />
      <Note>{t("holdout.method")}</Note>
    </>
  )
}
