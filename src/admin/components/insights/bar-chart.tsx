import { clx, Tooltip } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Interval } from "../../../core/reports/periods"
import { useWords } from "../../lib/words"

const COLORS = ["bg-ui-tag-blue-icon", "bg-ui-tag-green-icon", "bg-ui-tag-orange-icon"]

const GRID = [1, 0.5, 0]

interface BarChartProps<Period> {
  periods: Period[]
  interval: Interval
  /** Up to three bars for each period. A value below zero has no bar. */
  bars: { label: string; figureOf: (period: Period) => number }[]
  format: (value: number) => string
}

/** The next round number, whose half is whole. */
function ceilingOf(value: number): number {
  const step = 2 * 10 ** Math.max(Math.floor(Math.log10(value)) - 1, 0)
  return Math.ceil(value / step) * step
}

export function BarChart<Period extends { date: string }>({
  periods,
  interval,
  bars,
  format,
}: BarChartProps<Period>): ReactNode {
  const { number, locale } = useWords()
  const heights = periods.flatMap((period) => bars.map(({ figureOf }) => figureOf(period)))
  const top = ceilingOf(Math.max(...heights, 1))
  const dateOf = ({ date }: Period): string =>
    new Date(date).toLocaleDateString(locale, {
      timeZone: "UTC",
      month: "short",
      ...(interval === "month" ? { year: "numeric" } : { day: "numeric" }),
    })
  const linesOf = (period: Period): string[] => [
    dateOf(period),
    ...bars.map(({ label, figureOf }) => `${label}: ${format(figureOf(period))}`),
  ]
  const ticks = new Set([0, Math.floor((periods.length - 1) / 2), periods.length - 1])

  return (
    <figure className="txt-compact-xsmall grid grid-cols-[auto_1fr] gap-2 px-6 pb-4 pt-6 text-ui-fg-subtle">
      <div aria-hidden className="-my-2.5 flex flex-col items-end justify-between tabular-nums">
        {GRID.map((share) => (
          <span key={share}>{number(top * share)}</span>
        ))}
      </div>
      <div className="relative h-52 min-w-0">
        <div className="absolute inset-0 flex flex-col justify-between">
          {GRID.map((share) => (
            <div key={share} className="border-t" />
          ))}
        </div>
        <div className="absolute inset-0 flex">
          {periods.map((period) => (
            <Tooltip
              key={period.date}
              content={<span className="whitespace-pre">{linesOf(period).join("\n")}</span>}
            >
              <div
                role="img"
                aria-label={linesOf(period).join(", ")}
                className="flex min-w-0 flex-1 items-end justify-center hover:bg-ui-bg-transparent-hover"
              >
                {bars.map(({ label, figureOf }, at) => (
                  <div
                    key={label}
                    className={clx(
                      "max-w-6 rounded-t-sm",
                      bars.length > 1 ? "w-1/4" : "w-3/5",
                      COLORS[at]
                    )}
                    style={{ height: `${(100 * Math.max(figureOf(period), 0)) / top}%` }}
                  />
                ))}
              </div>
            </Tooltip>
          ))}
        </div>
      </div>
      <div
        aria-hidden
        className={clx("col-start-2 flex", ticks.size > 1 ? "justify-between" : "justify-center")}
      >
        {periods.map((period, at) => ticks.has(at) && <span key={at}>{dateOf(period)}</span>)}
      </div>
      <figcaption className="col-start-2 flex justify-center gap-x-4">
        {bars.map(({ label }, at) => (
          <span key={label} className="flex items-center gap-x-1.5">
            <span className={clx("size-2 rounded-sm", COLORS[at])} />
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  )
}
