import { ArrowUturnLeft } from "@medusajs/icons"
import { Button, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Import, useImportAction } from "../../api/imports"
import { useConfirmed } from "../../lib/confirm"
import { useWords } from "../../lib/words"
import { Line } from "../parts"
import { Section } from "../section"
import { ImportResult } from "./import-result"
import { nameOfImport } from "./imports-table"
import { JobBadge } from "./job"

export function ImportDetails({ result }: { result: Import }): ReactNode {
  const { t, dateTime } = useWords()
  const confirmed = useConfirmed()
  const act = useImportAction(result.id)
  const { status, undoing } = result
  const resume = (): void =>
    act.mutate("resume", { onError: (error) => toast.error(error.message) })
  const undo = {
    icon: <ArrowUturnLeft />,
    label: t("import.undo"),
    onClick: () =>
      void confirmed({
        title: t("import.undoTitle"),
        description: t("import.undoHint"),
        confirmText: t("import.undo"),
        done: t("import.undoStarted"),
        action: () => act.mutateAsync("undo"),
      }),
  }
  return (
    <Section
      title={nameOfImport(result, t)}
      level="h1"
      actions={[status === "undone" || undoing ? [] : [undo]]}
    >
      <Line title={t(`import.modes.${result.mode}`)} note={dateTime(result.created_at)}>
        <JobBadge job={result} />
        {status === "failed" && (
          <Button size="small" isLoading={act.isPending} onClick={resume}>
            {t("import.resume")}
          </Button>
        )}
      </Line>
      <ImportResult result={result} />
    </Section>
  )
}
