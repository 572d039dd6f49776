import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Insights } from "../../../operations/reports/insights"
import { useInsights } from "../../api/insights"
import { useDownload } from "../../lib/download"
import { useWords } from "../../lib/words"
import { BarChart } from "../insights/bar-chart"
import { FigureTable } from "../insights/figure-table"
import { useFigureWords } from "../insights/figure-words"
import { SpanCard } from "../insights/span-card"
import type { SpanChoice, SpanQuery } from "../insights/span-choice"
import { Loaded } from "../loaded"
import { Body, Figures, Note, Subtle, TextLink } from "../parts"
import { Section } from "../section"
import { Totals } from "./totals"

const GROUPS = ["redeemers", "members", "guests"] as const

const SHOWN_LISTINGS = 8

/** The overview's first card: what the program did in a span, and what it owes now. */
export function Results({ span }: { span: SpanChoice }): ReactNode {
  const { t } = useWords()
  const download = useDownload()
  const exporting = (
    <Button
      size="small"
      variant="secondary"
      isLoading={download.isPending}
      onClick={() => download.mutate({ name: "insights", query: span.query })}
    >
      {t("insights.export")}
    </Button>
  )
  return (
    <SpanCard title={t("nav.loyalty")} level="h1" span={span} action={exporting}>
      <Loaded query={useInsights(span.query)} rows={6}>
        {({ insights }) => <Headline insights={insights} />}
      </Loaded>
      <Totals currency_code={span.query.currency_code} />
    </SpanCard>
  )
}

function Headline({ insights }: { insights: Insights }): ReactNode {
  const { t, number } = useWords()
  const { groups, revenue, cost, discount_given, redemption_rate, breakage_rate } = insights
  const { amount, rate } = useFigureWords(insights.currency_code)
  return (
    <>
      <Figures
        figures={[
          {
            label: t("insights.redemptionRate"),
            value: rate(redemption_rate),
            note: t("insights.redemptionRateHint"),
          },
          {
            label: t("insights.programCost"),
            value: amount(cost),
            note: revenue > 0 && t("insights.ofRevenue", { share: rate(cost / revenue) }),
          },
          discount_given !== cost && {
            label: t("insights.discountGiven"),
            value: amount(discount_given),
            note: t("insights.discountGivenHint"),
          },
          {
            label: t("insights.breakage"),
            value: rate(breakage_rate),
            note: t("insights.breakageHint"),
          },
        ]}
      />
      {GROUPS.some((name) => groups[name].orders > 0) ? (
        <>
          <FigureTable
            columns={[
              t("insights.customers"),
              t("insights.repeatRate"),
              t("insights.orderValue"),
              t("insights.revenue"),
            ]}
            rows={GROUPS.map((name) => ({
              key: name,
              name: t(`insights.groups.${name}`),
              note: t(`insights.groups.${name}Hint`),
              figures: [
                number(groups[name].customers),
                rate(groups[name].orders > 0 ? groups[name].repeat_rate : null),
                amount(groups[name].orders > 0 ? groups[name].average_order_value : null),
                amount(groups[name].revenue),
              ],
            }))}
          />
          <Body>
            <Subtle>
              {t("insights.noCause")}{" "}
              <TextLink to="/loyalty/offers">{t("insights.toOffers")}</TextLink>
            </Subtle>
            {!insights.guests_complete && <Subtle>{t("insights.guestsIncomplete")}</Subtle>}
          </Body>
        </>
      ) : (
        <Note>{t("insights.noOrders")}</Note>
      )}
    </>
  )
}

/** The cards below the first. One with nothing to show is left out. */
export function ResultDetails({ span }: { span: SpanQuery }): ReactNode {
  const insights = useInsights(span).data?.insights
  return (
    insights && (
      <>
        <ByMonth insights={insights} />
        <CostliestListings insights={insights} />
      </>
    )
  )
}

function ByMonth({ insights: { series, currency_code } }: { insights: Insights }): ReactNode {
  const { t } = useWords()
  const { amount } = useFigureWords(currency_code)
  const charted = (["revenue", "cost"] as const).filter((name) => series.some((it) => it[name] > 0))
  return (
    series.length > 1 &&
    charted.length > 0 && (
      <Section title={t("insights.byMonth", { currency: currency_code?.toUpperCase() })}>
        <div className="grid grid-cols-[repeat(auto-fit,minmax(280px,1fr))]">
          {charted.map((name) => (
            <BarChart
              key={name}
              periods={series}
              interval="month"
              format={amount}
              bars={[{ label: t(`insights.${name}`), figureOf: (month) => month[name] }]}
            />
          ))}
        </div>
      </Section>
    )
  )
}

function CostliestListings({ insights }: { insights: Insights }): ReactNode {
  const { t, number } = useWords()
  const { amount } = useFigureWords(insights.currency_code)
  const used = (["offer", "reward"] as const)
    .flatMap((kind) => insights[`${kind}s`].map((row) => ({ ...row, kind })))
    .filter(({ uses }) => uses > 0)
    .sort((a, b) => b.cost - a.cost)
  return (
    used.length > 0 && (
      <Section title={t("insights.listings")}>
        <FigureTable
          columns={[t("insights.uses"), t("insights.cost"), t("insights.theirRevenue")]}
          rows={used
            .slice(0, SHOWN_LISTINGS)
            .map(({ kind, id, name, deleted, uses, cost, revenue }) => ({
              key: id,
              name: deleted ? name : <TextLink to={`/loyalty/${kind}s/${id}`}>{name}</TextLink>,
              note: deleted ? t("general.gone") : undefined,
              figures: [number(uses), amount(cost), amount(revenue)],
            }))}
        />
        {used.length > SHOWN_LISTINGS && (
          <Note>{t("general.andMore", { count: used.length - SHOWN_LISTINGS })}</Note>
        )}
      </Section>
    )
  )
}
