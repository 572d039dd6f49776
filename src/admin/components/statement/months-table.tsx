import { ActionMenu } from "@medusajs/dashboard/components"
import { ArrowDownTray } from "@medusajs/icons"
import { Badge, Table } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { MOVEMENTS } from "../../../core/reports/statement"
import type { MonthlyStatement } from "../../../operations/reports/monthly-statement"
import { useDownload } from "../../lib/download"
import { useWords } from "../../lib/words"
import { Pager } from "../pager"

/** A year, and the running month. */
const PAGE = 13

/** The months, newest first. */
export function MonthsTable({ currency_code, months }: MonthlyStatement): ReactNode {
  const { t } = useWords()
  const [offset, setOffset] = useState(0)
  const headings = [
    t("statement.opening"),
    ...MOVEMENTS.map((name) => t(`statement.${name}`)),
    t("statement.closing"),
    t("statement.liability"),
    t("statement.afterBreakage"),
  ]
  const newestFirst = [...months].reverse()
  return (
    <div>
      <div className="overflow-x-auto">
        <Table className="whitespace-nowrap [&_td]:pr-4 [&_th]:pr-4">
          <Table.Header className="border-t-0">
            <Table.Row>
              <Table.HeaderCell>{t("statement.month")}</Table.HeaderCell>
              {headings.map((heading) => (
                <Table.HeaderCell key={heading} className="text-right">
                  {heading}
                </Table.HeaderCell>
              ))}
              <Table.Cell />
            </Table.Row>
          </Table.Header>
          <Table.Body className="border-b-0">
            {newestFirst.slice(offset, offset + PAGE).map((month) => (
              <MonthRow key={month.month} row={month} currency_code={currency_code} />
            ))}
          </Table.Body>
        </Table>
      </div>
      <Pager page={{ count: months.length, offset, limit: PAGE }} onChange={setOffset} />
    </div>
  )
}

function MonthRow(props: {
  row: MonthlyStatement["months"][number]
  currency_code: string
}): ReactNode {
  const { row, currency_code } = props
  const { t, locale, number, signed, percent, money } = useWords()
  const download = useDownload()
  const amount = (value: number): string => money(value, currency_code)
  const { month, amounts, breakage_rate } = row
  const cells: [value: string, note?: string | false][] = [
    [number(row.opening), amount(row.opening_liability)],
    ...MOVEMENTS.map((it): (typeof cells)[number] => [
      signed(row[it]),
      row[it] !== 0 && amount(amounts[it]),
    ]),
    [number(row.closing)],
    [
      amount(row.liability),
      amounts.revalued !== 0 && t("statement.revalued", { amount: amount(amounts.revalued) }),
    ],
    [
      amount(row.liability_after_breakage),
      breakage_rate === null
        ? t("statement.notMeasured")
        : t("statement.breakage", { share: percent(breakage_rate) }),
    ],
  ]
  const downloads = [
    { name: "journal", query: { from: month, to: month, currency_code } },
    { name: "entries", query: { from: row.starts_at, to: row.ends_at, basis: "recorded" } },
  ] as const
  const actions = downloads.map((it) => ({
    icon: <ArrowDownTray />,
    label: t(`statement.download.${it.name}`),
    onClick: () => download.mutate(it),
  }))
  return (
    <Table.Row className="last:border-b-0">
      <Table.Cell className="text-ui-fg-base">
        {new Date(`${month}-15T12:00`).toLocaleDateString(locale, {
          year: "numeric",
          month: "short",
        })}
        {row.status === "open" && (
          <Badge size="2xsmall" color="orange" className="ml-2">
            {t("statement.open")}
          </Badge>
        )}
      </Table.Cell>
      {cells.map(([value, note], at) => (
        <Table.Cell key={at} className="text-right tabular-nums">
          <div className="text-ui-fg-base">{value}</div>
          <div className="txt-compact-xsmall min-h-5">{note}</div>
        </Table.Cell>
      ))}
      <Table.Cell className="w-px">
        <ActionMenu groups={[{ actions }]} />
      </Table.Cell>
    </Table.Row>
  )
}
