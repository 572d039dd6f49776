import type { ReactNode } from "react"
import { MOVEMENTS, type Statement } from "../../../core/reports/statement"
import { useReport } from "../../api/program"
import { useWords } from "../../lib/words"
import { BarChart } from "../insights/bar-chart"
import type { SpanQuery } from "../insights/span-choice"
import { Loaded } from "../loaded"
import { Figures, Note } from "../parts"
import { Section } from "../section"

const CHARTED = ["earned", "redeemed", "expired"] as const

export function Activity({ span: { from, to } }: { span: SpanQuery }): ReactNode {
  const { t, number, signed } = useWords()
  return (
    <Section title={t("overview.activity")}>
      <Loaded query={useReport({ from, to })} rows={6}>
        {({ report }) =>
          MOVEMENTS.some((name) => report[name] !== 0) ? (
            <>
              <BarChart
                periods={report.series}
                interval={report.interval}
                format={number}
                bars={CHARTED.map((name) => ({
                  label: t(`overview.${name}`),
                  // Points that leave are negative in a report.
                  figureOf: (period: Statement) =>
                    name === "earned" ? period[name] : 0 - period[name],
                }))}
              />
              <Figures
                figures={MOVEMENTS.map((name) => ({
                  label: t(`overview.${name}`),
                  value: signed(report[name]),
                }))}
              />
            </>
          ) : (
            <Note>{t("overview.noActivity")}</Note>
          )
        }
      </Loaded>
    </Section>
  )
}
