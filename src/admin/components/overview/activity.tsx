import { Container, Heading, Select } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { MOVEMENTS } from "../../../core/reports/statement"
import { useReport } from "../../api/program"
import { dayOf } from "../../lib/values"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Figures, Note } from "../parts"
import { PointsChart } from "./points-chart"

const SPANS_IN_DAYS = [7, 30, 90, 365]
export const USUAL_SPAN = 30

export function lastDays(days: number): { from: string } {
  const first = new Date()
  first.setDate(first.getDate() - days + 1)
  return { from: dayOf(first) }
}

export function Activity(): ReactNode {
  const { t, signed } = useWords()
  const [days, setDays] = useState(USUAL_SPAN)
  return (
    <Container className="divide-y p-0">
      <div className="flex items-center justify-between gap-x-4 px-6 py-4">
        <Heading level="h2">{t("overview.activity")}</Heading>
        <Select size="small" value={String(days)} onValueChange={(it) => setDays(Number(it))}>
          <Select.Trigger aria-label={t("overview.span")} className="w-40">
            <Select.Value />
          </Select.Trigger>
          <Select.Content>
            {SPANS_IN_DAYS.map((count) => (
              <Select.Item key={count} value={String(count)}>
                {t("overview.lastDays", { count })}
              </Select.Item>
            ))}
          </Select.Content>
        </Select>
      </div>
      <Loaded query={useReport(lastDays(days))} rows={6}>
        {({ report }) =>
          MOVEMENTS.some((name) => report[name] !== 0) ? (
            <>
              <PointsChart report={report} />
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
    </Container>
  )
}
