import { clx, Tooltip } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Report } from "../../../operations/reports/report"
import { useWords } from "../../lib/words"

const SERIES = [
  { name: "earned", color: "bg-ui-tag-blue-icon" },
  { name: "redeemed", color: "bg-ui-tag-green-icon" },
  { name: "expired", color: "bg-ui-tag-orange-icon" },
] as const

const GRID = [1, 0.5, 0]

type Period = Report["series"][number]

/** Spending is negative in a report. A period with more given back than spent has no bar. */
function heightOf(period: Period, name: (typeof SERIES)[number]["name"]): number {
  return Math.max(name === "earned" ? period[name] : -period[name], 0)
}

/** The next round number, whose half is whole. */
function ceilingOf(value: number): number {
  const step = 2 * 10 ** Math.max(Math.floor(Math.log10(value)) - 1, 0)
  return Math.ceil(value / step) * step
}

export function PointsChart({ report: { series, interval } }: { report: Report }): ReactNode {
  const { t, number, locale } = useWords()
  const heights = series.flatMap((period) => SERIES.map(({ name }) => heightOf(period, name)))
  const top = ceilingOf(Math.max(...heights, 1))
  const dateOf = ({ date }: Period): string =>
    new Date(date).toLocaleDateString(locale, {
      timeZone: "UTC",
      month: "short",
      ...(interval === "month" ? { year: "numeric" } : { day: "numeric" }),
    })
  const linesOf = (period: Period): string[] => [
    dateOf(period),
    ...SERIES.map(({ name }) => `${t(`overview.${name}`)}: ${number(heightOf(period, name))}`),
  ]
  const ticks = new Set([0, Math.floor((series.length - 1) / 2), series.length - 1])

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
          {series.map((period) => (
            <Tooltip
              key={period.date}
              content={<span className="whitespace-pre">{linesOf(period).join("\n")}</span>}
            >
              <div
                role="img"
                aria-label={linesOf(period).join(", ")}
                className="flex min-w-0 flex-1 items-end justify-center hover:bg-ui-bg-transparent-hover"
              >
                {SERIES.map(({ name, color }) => (
                  <div
                    key={name}
                    className={clx("w-1/4 max-w-6 rounded-t-sm", color)}
                    style={{ height: `${(100 * heightOf(period, name)) / top}%` }}
                  />
                ))}
              </div>
            </Tooltip>
          ))}
        </div>
      </div>
      <div aria-hidden className="col-start-2 flex justify-between">
        {series.map((period, at) => ticks.has(at) && <span key={at}>{dateOf(period)}</span>)}
      </div>
      <figcaption className="col-start-2 flex justify-center gap-x-4">
        {SERIES.map(({ name, color }) => (
          <span key={name} className="flex items-center gap-x-1.5">
            <span className={clx("size-2 rounded-sm", color)} />
            {t(`overview.${name}`)}
          </span>
        ))}
      </figcaption>
    </figure>
  )
}
