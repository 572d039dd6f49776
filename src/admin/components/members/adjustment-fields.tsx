import type { ReactNode } from "react"
import type { MomentValues } from "../../lib/moments"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"

export interface AdjustmentValues {
  reason: string
  note: string
  last_day: MomentValues
}

const Field = fieldsOf<AdjustmentValues>()

/** What an adjustment asks besides its points, for one customer or for many. */
export function AdjustmentFields({
  hasNote = true,
  expires = true,
}: {
  hasNote?: boolean
  expires?: boolean
}): ReactNode {
  const t = useText()
  return (
    <>
      <Field.Text name="reason" label={t("account.reason")} hint={t("account.reasonHint")} long />
      {hasNote && (
        <Field.Text
          name="note"
          label={t("account.note")}
          hint={t("account.noteHint")}
          long
          optional
        />
      )}
      {expires && (
        <Field.Date
          name="last_day.day"
          label={t("account.lastDay")}
          hint={t("account.lastDayHint")}
          optional
        />
      )}
    </>
  )
}
