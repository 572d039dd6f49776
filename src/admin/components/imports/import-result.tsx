import { ArrowDownTray } from "@medusajs/icons"
import { Alert, Button, Table } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { FIELDS } from "../../../core/imports/columns"
import type { Import } from "../../api/imports"
import { useDownload } from "../../lib/download"
import { useWords } from "../../lib/words"
import { Pager } from "../pager"
import { Body, Figures, Subtle, TextLink } from "../parts"
import { useImportMessage } from "./import-messages"
import { JobProgress } from "./job"

const PAGE_SIZE = 10

/** What an import did, or what a dry run would do. */
export function ImportResult({ result }: { result: Import }): ReactNode {
  const { t, number, signed } = useWords()
  const inWords = useImportMessage()
  const { dry_run, file, warnings, skipped, waiting } = result
  const columns = FIELDS.filter((field) => file?.columns[field]).map((field) =>
    t("import.columnAs", { column: file?.columns[field], field: t(`import.fields.${field}`) })
  )
  return (
    <>
      <Figures
        figures={[
          { label: t("import.rows"), value: number(result.rows) },
          { label: t(dry_run ? "import.ready" : "import.applied"), value: number(result.applied) },
          waiting > 0 && {
            label: t(dry_run ? "import.willWait" : "import.waiting"),
            value: number(waiting),
          },
          skipped > 0 && { label: t("import.skipped"), value: number(skipped) },
          { label: t("import.problems"), value: number(result.problem_count) },
          { label: t("import.total"), value: signed(result.points) },
          result.undoing && { label: t("overview.reversed"), value: signed(-result.points_undone) },
        ]}
      />
      <div className="flex flex-col gap-y-2 px-6 py-4 empty:hidden">
        <JobProgress job={result} />
        {warnings.map((warning) => (
          <Alert key={warning} variant="warning">
            {inWords(warning)}
          </Alert>
        ))}
        {columns.length > 0 && <Subtle>{t("import.read", { columns: columns.join(", ") })}</Subtle>}
        {!!file?.ignored_columns.length && (
          <Subtle>{t("import.ignored", { columns: file.ignored_columns.join(", ") })}</Subtle>
        )}
      </div>
      {result.problem_count > 0 && <Problems key={result.id} result={result} />}
    </>
  )
}

export function Problems({ result }: { result: Import }): ReactNode {
  const { id, problems, problem_count, adjustment } = result
  const { t } = useWords()
  const inWords = useImportMessage()
  const download = useDownload()
  const [offset, setOffset] = useState(0)
  return (
    <div>
      <Table>
        <Table.Header className="border-t-0">
          <Table.Row>
            <Table.HeaderCell className="w-24">
              {t(adjustment ? "general.customer" : "import.row")}
            </Table.HeaderCell>
            <Table.HeaderCell>{t("import.whyLeftOut")}</Table.HeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body>
          {problems.slice(offset, offset + PAGE_SIZE).map(({ row, message, customer_id }, at) => (
            <Table.Row key={at}>
              <Table.Cell>
                {customer_id ? (
                  <TextLink to={`/customers/${customer_id}`}>{customer_id}</TextLink>
                ) : (
                  row
                )}
              </Table.Cell>
              <Table.Cell className="[overflow-wrap:anywhere]">{inWords(message)}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <Pager page={{ count: problems.length, offset, limit: PAGE_SIZE }} onChange={setOffset} />
      <Body>
        <Button
          size="small"
          variant="secondary"
          type="button"
          isLoading={download.isPending}
          onClick={() => download.mutate({ name: "import-problems", query: { import_id: id } })}
        >
          <ArrowDownTray />
          {t("import.download", { count: problem_count })}
        </Button>
      </Body>
    </div>
  )
}
