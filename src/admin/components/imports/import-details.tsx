import { ArrowUturnLeft } from "@medusajs/icons"
import { Button, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Import, useImportAction } from "../../api/imports"
import { useConfirmed } from "../../lib/confirm"
import { useWords } from "../../lib/words"
import { Line } from "../parts"
import { Section } from "../section"
import { GiftResult } from "./gift-result"
import { ImportResult } from "./import-result"
import { nameOfImport } from "./imports-table"
import { JobBadge } from "./job"

export function ImportDetails({ result }: { result: Import }): ReactNode {
  const { t, dateTime } = useWords()
  const confirmed = useConfirmed()
  const act = useImportAction(result.id)
  const { status, undoing, adjustment } = result
  const kind = adjustment ? "gift" : "import"
  const resume = (): void =>
    act.mutate("resume", { onError: (error) => toast.error(error.message) })
  const undo = {
    icon: <ArrowUturnLeft />,
    label: t(`${kind}.undo`),
    onClick: () =>
      void confirmed({
        title: t(`${kind}.undoTitle`),
        description: t(`${kind}.undoHint`),
        confirmText: t(`${kind}.undo`),
        done: t(`${kind}.undoStarted`),
        action: () => act.mutateAsync("undo"),
      }),
  }
  return (
    <Section
      title={nameOfImport(result, t)}
      level="h1"
      actions={[status === "undone" || undoing ? [] : [undo]]}
    >
      <Line
        title={t(adjustment ? "gift.one" : `import.modes.${result.mode}`)}
        note={dateTime(result.created_at)}
      >
        <JobBadge job={result} />
        {status === "failed" && (
          <Button size="small" isLoading={act.isPending} onClick={resume}>
            {t("import.resume")}
          </Button>
        )}
      </Line>
      {adjustment ? (
        <GiftResult result={result} adjustment={adjustment} />
      ) : (
        <ImportResult result={result} />
      )}
    </Section>
  )
}
