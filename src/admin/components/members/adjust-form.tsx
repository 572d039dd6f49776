import { usePrompt } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { isLargeAdjustment } from "../../../core/large-adjustment"
import { useAdjust } from "../../api/accounts"
import { checkedWhen, filled, whole } from "../../lib/checks"
import { useIdempotencyKey } from "../../lib/forms"
import { endCheck, momentValues, timestampOf } from "../../lib/moments"
import { useStoredProgram } from "../../lib/stored-program"
import { useWords } from "../../lib/words"
import { useWorth } from "../../api/worth"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"
import { Subtle } from "../parts"
import { AdjustmentFields, type AdjustmentValues } from "./adjustment-fields"

interface Values extends AdjustmentValues {
  email: string
  direction: "give" | "take"
  points: string
}

const Field = fieldsOf<Values>()

/** Adjusts a customer's points or, without one, those that wait for an address. */
export function AdjustForm({
  customerId,
  email = "",
  balance,
}: {
  customerId?: string
  email?: string
  /** Unknown for an address that is still to be typed. */
  balance?: number
}): ReactNode {
  const { t, points: counted } = useWords()
  const { rate, worth } = useWorth()
  const prompt = usePrompt()
  const adjust = useAdjust(customerId)
  const idempotency_key = useIdempotencyKey()
  const last_day = momentValues(null, "end", useStoredProgram().time_zone)
  const form = useForm<Values>({
    defaultValues: { email, direction: "give", points: "", reason: "", note: "", last_day },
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
  const [direction, typed] = useWatch({ control, name: ["direction", "points"] })
  const gives = direction === "give"
  const change = /^\d{1,13}$/.test(typed) ? Number(typed) * (gives ? 1 : -1) : 0

  const withWorth = (points: number): string =>
    rate
      ? t("account.withWorth", { points: counted(points), worth: worth(points) })
      : counted(points)
  const outcome =
    balance !== undefined &&
    change !== 0 &&
    (change < 0 && balance + change < 0
      ? t("account.tooMany", { balance: counted(balance) })
      : t("account.outcome", { before: counted(balance), after: withWorth(balance + change) }))

  const isMeant = async (): Promise<boolean> =>
    !isLargeAdjustment(change, rate) ||
    prompt({
      title: t(`account.large.${direction}`, { points: withWorth(Math.abs(change)) }),
      description: outcome || t("account.large.hint"),
      confirmText: t(`account.${direction}`),
      cancelText: t("general.cancel"),
    })

  const save = async ({
    email,
    points,
    reason,
    note,
    last_day,
  }: Values): Promise<string | null> => {
    if (!(await isMeant())) {
      return null
    }
    await adjust.mutateAsync({
      email: customerId ? undefined : email,
      points: gives ? Number(points) : -Number(points),
      reason,
      note: note.trim() || undefined,
      expires_at: (gives && timestampOf(last_day)) || undefined,
      idempotency_key,
    })
    return t("account.adjusted")
  }

  return (
    <PanelForm form={form} save={save} summary={outcome && <Subtle>{outcome}</Subtle>}>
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
      <AdjustmentFields hasNote={!!customerId} expires={gives} />
    </PanelForm>
  )
}
