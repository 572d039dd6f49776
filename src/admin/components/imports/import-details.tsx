import { ArrowPath, ArrowUturnLeft } from "@medusajs/icons"
import { toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Import, useImportAction } from "../../api/imports"
import { useConfirmed } from "../../lib/confirm"
import { useWords } from "../../lib/words"
import { Line } from "../parts"
import { Section } from "../section"
import { ImportResult, JobBadge } from "./import-result"
import { nameOfImport } from "./imports-table"

export function ImportDetails({ result }: { result: Import }): ReactNode {
  const { t, dateTime } = useWords()
  const confirmed = useConfirmed()
  const act = useImportAction(result.id)
  const { status, undoing } = result
  const resume = {
    icon: <ArrowPath />,
    label: t("import.resume"),
    onClick: () => act.mutate("resume", { onError: (error) => toast.error(error.message) }),
  }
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
      actions={[status === "failed" ? [resume] : [], status === "undone" || undoing ? [] : [undo]]}
    >
      <Line title={t(`import.modes.${result.mode}`)} note={dateTime(result.created_at)}>
        <JobBadge job={result} />
      </Line>
      <ImportResult result={result} />
    </Section>
  )
}
