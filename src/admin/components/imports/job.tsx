import { Alert, StatusBadge } from "@medusajs/ui"
import type { ReactNode } from "react"
import { isRunning, type ListedImport } from "../../api/imports"
import { useWords, type Words } from "../../lib/words"
import { ProgressBar } from "../parts"

/** An import or a count of past orders. */
type Job = Pick<ListedImport, "status" | "progress" | "error"> & { undoing?: boolean }

const COLORS = {
  staging: "blue",
  running: "blue",
  done: "green",
  failed: "red",
  undone: "grey",
} as const

export function JobBadge({ job }: { job: Job }): ReactNode {
  const words = useWords()
  const status = job.undoing && isRunning(job) ? "undoing" : job.status
  return (
    <StatusBadge color={COLORS[job.status]}>
      {words.t(`import.states.${status}`, { progress: progressOf(job, words) })}
    </StatusBadge>
  )
}

/** How far a job is, and what holds it up. */
export function JobProgress({ job }: { job: Job }): ReactNode {
  const words = useWords()
  const { t } = words
  const hasFailed = job.status === "failed"
  return (
    <>
      {isRunning(job) && <ProgressBar share={job.progress} label={t("import.progress")} />}
      {job.error && (
        <Alert role="alert" variant={hasFailed ? "error" : "warning"}>
          {t(hasFailed ? "import.stopped" : "import.interrupted", {
            progress: progressOf(job, words),
          })}
          <details className="mt-1 text-ui-fg-subtle [overflow-wrap:anywhere]">
            <summary className="cursor-pointer">{t("import.cause")}</summary>
            {job.error}
          </details>
        </Alert>
      )}
    </>
  )
}

/** Rounded down, so that only a finished job says 100%. */
function progressOf({ progress }: Job, { percent }: Words): string {
  return percent(Math.floor(progress * 100) / 100)
}
