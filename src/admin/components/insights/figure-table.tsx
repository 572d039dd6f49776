import { Table } from "@medusajs/ui"
import type { ReactNode } from "react"

interface FigureTableProps {
  /** The headings of the figures. The first column, which names the rows, has none. */
  columns: string[]
  rows: { key: string; name: ReactNode; note?: string; figures: string[] }[]
}

export function FigureTable({ columns, rows }: FigureTableProps): ReactNode {
  return (
    <div className="overflow-x-auto last:rounded-b-lg">
      <Table className="tabular-nums [&_td]:pr-4 [&_th]:pr-4 [&_tr>*:last-child]:pr-6">
        <Table.Header className="border-t-0">
          <Table.Row>
            <Table.Cell />
            {columns.map((label) => (
              <Table.HeaderCell key={label} className="text-right">
                {label}
              </Table.HeaderCell>
            ))}
          </Table.Row>
        </Table.Header>
        <Table.Body className="border-b-0">
          {rows.map(({ key, name, note, figures }) => (
            <Table.Row key={key} className="last:border-b-0">
              <th scope="row" className="py-2 text-left font-normal [overflow-wrap:anywhere]">
                <div className="txt-compact-small-plus min-w-24 text-ui-fg-base">{name}</div>
                {note && <div className="txt-compact-xsmall">{note}</div>}
              </th>
              {figures.map((figure, at) => (
                <Table.Cell key={at} className="whitespace-nowrap text-right">
                  {figure}
                </Table.Cell>
              ))}
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  )
}
