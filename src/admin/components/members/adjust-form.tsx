import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useAdjust } from "../../api/accounts"
import { checkedWhen, filled, whole } from "../../lib/checks"
import { useIdempotencyKey } from "../../lib/forms"
import { endCheck, momentValues, type MomentValues, timestampOf } from "../../lib/moments"
import { useStoredProgram } from "../../lib/stored-program"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"

interface Values {
  email: string
  direction: "give" | "take"
  points: string
  reason: string
  last_day: MomentValues
}

const Field = fieldsOf<Values>()

/** Adjusts a customer's points or, without one, those that wait for an address. */
export function AdjustForm({
  customerId,
  email = "",
}: {
  customerId?: string
  email?: string
}): ReactNode {
  const { t } = useWords()
  const adjust = useAdjust(customerId)
  const idempotency_key = useIdempotencyKey()
  const last_day = momentValues(null, "end", useStoredProgram().time_zone)
  const form = useForm<Values>({
    defaultValues: { email, direction: "give", points: "", reason: "", last_day },
    resolver: checkedWhen<Values>((values) => ({
      email: !customerId && filled(t),
      points: whole(t, 1, 1e12),
      reason: filled(t),
      last_day:
        values.direction === "give" &&
        endCheck(t, values.last_day, new Date(), t("validation.future")),
    })),
  })
  const { control } = form
  const gives = useWatch({ control, name: "direction" }) === "give"

  const save = async ({ email, points, reason, last_day }: Values): Promise<string> => {
    await adjust.mutateAsync({
      email: customerId ? undefined : email,
      points: gives ? Number(points) : -Number(points),
      reason,
      expires_at: (gives && timestampOf(last_day)) || undefined,
      idempotency_key,
    })
    return t("account.adjusted")
  }

  return (
    <PanelForm form={form} save={save}>
      {!customerId && (
        <Field.Text name="email" label={t("general.email")} hint={t("waiting.emailHint")} />
      )}
      <Field.Select
        name="direction"
        label={t("account.direction")}
        options={["give", "take"] as const}
        labelOf={(it) => t(`account.${it}`)}
      />
      <Field.Number name="points" label={t("general.points")} />
      <Field.Text name="reason" label={t("account.reason")} hint={t("account.reasonHint")} long />
      {gives && (
        <Field.Date
          name="last_day.day"
          label={t("account.lastDay")}
          hint={t("account.lastDayHint")}
          optional
        />
      )}
    </PanelForm>
  )
}
