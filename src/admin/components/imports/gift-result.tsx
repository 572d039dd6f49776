import type { ReactNode } from "react"
import type { Import } from "../../api/imports"
import { useWords } from "../../lib/words"
import { useWorth } from "../../api/worth"
import { Figures } from "../parts"
import { Rows } from "../section"
import { Problems } from "./import-result"
import { JobProgress } from "./job"

interface GiftResultProps {
  result: Import
  adjustment: NonNullable<Import["adjustment"]>
}

/** What a bulk adjustment did. */
export function GiftResult({ result, adjustment }: GiftResultProps): ReactNode {
  const { t, number, signed, lastDay } = useWords()
  const { worth } = useWorth()
  const { applied, skipped, problem_count, points } = result
  const { reason, note, expires_at } = adjustment
  return (
    <>
      <Figures
        figures={[
          { label: t("gift.customers"), value: number(applied) },
          { label: t("gift.each"), value: signed(adjustment.points) },
          { label: t("import.total"), value: signed(points), note: worth(points) },
          skipped > 0 && { label: t("gift.notMembers"), value: number(skipped) },
          problem_count > 0 && { label: t("import.problems"), value: number(problem_count) },
          result.undoing && { label: t("overview.reversed"), value: signed(-result.points_undone) },
        ]}
      />
      <div className="flex flex-col gap-y-2 px-6 py-4 empty:hidden">
        <JobProgress job={result} />
      </div>
      <Rows
        rows={[
          [t("account.reason"), reason],
          [t("account.note"), note],
          [t("account.lastDay"), expires_at && lastDay(expires_at)],
        ]}
      />
      {problem_count > 0 && <Problems key={result.id} result={result} />}
    </>
  )
}
