import { clx, Select, Table } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Field, FIELDS, type Mapping } from "../../../core/imports/columns"
import type { FilePreview } from "../../api/imports"
import { useText } from "../../lib/text"

const IGNORED = "ignored"

interface Props {
  preview: FilePreview
  /** What the merchant has chosen. The server's suggestions stand for the rest. */
  mapping: Mapping
  /** The server has refused its own suggestion for the points. */
  asksForPoints: boolean
  onChange: (mapping: Mapping) => void
}

/** The first rows of a file, with a choice above each column of what it holds. */
export function FileColumns({ preview, mapping, asksForPoints, onChange }: Props): ReactNode {
  const t = useText()
  const fields = preview.columns.map(({ field: suggested }, place) => {
    const chosen = FIELDS.find((field) => mapping[`${field}_column`] === String(place + 1))
    const isOpen = suggested && mapping[`${suggested}_column`] === undefined
    return chosen ?? (isOpen && !(asksForPoints && suggested === "points") ? suggested : null)
  })
  const choose = (place: number, field: Field | typeof IGNORED): void =>
    onChange({
      ...mapping,
      ...(fields[place] && { [`${fields[place]}_column`]: "" }),
      ...(field !== IGNORED && { [`${field}_column`]: String(place + 1) }),
    })
  const cell = (place: number): string =>
    clx("max-w-[240px] truncate whitespace-nowrap", !fields[place] && "text-ui-fg-muted")

  return (
    <div className="overflow-x-auto" role="group" aria-label={t("import.columns")} tabIndex={0}>
      <Table>
        <Table.Header className="border-t-0">
          <Table.Row>
            {preview.columns.map(({ name }, place) => {
              const title = name || t("import.columnNumber", { number: place + 1 })
              return (
                <Table.HeaderCell key={place} className="min-w-[150px] max-w-[240px] !pr-3">
                  <div className="flex flex-col gap-y-2 py-3">
                    <span className="truncate">{title}</span>
                    <Select
                      size="small"
                      value={fields[place] ?? IGNORED}
                      onValueChange={(field) => choose(place, field as Field | typeof IGNORED)}
                    >
                      <Select.Trigger
                        aria-label={t("import.readAs", { column: title })}
                        className={clx("whitespace-nowrap", !fields[place] && "text-ui-fg-muted")}
                      >
                        <Select.Value />
                      </Select.Trigger>
                      <Select.Content>
                        {([IGNORED, ...FIELDS] as const).map((field) => (
                          <Select.Item key={field} value={field}>
                            {t(`import.fields.${field}`)}
                          </Select.Item>
                        ))}
                      </Select.Content>
                    </Select>
                  </div>
                </Table.HeaderCell>
              )
            })}
          </Table.Row>
        </Table.Header>
        <Table.Body className="border-b-0">
          {preview.rows.map((row, at) => (
            <Table.Row key={at}>
              {row.map((text, place) => (
                <Table.Cell key={place} className={clx("!h-9", cell(place))}>
                  {text}
                </Table.Cell>
              ))}
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  )
}
