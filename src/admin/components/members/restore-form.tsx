import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import type { Purchase } from "../../../wire/points"
import { useRestore } from "../../api/accounts"
import { checkedWhen, filled, whole } from "../../lib/checks"
import { useIdempotencyKey } from "../../lib/forms"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"

interface Values {
  points: string
  reason: string
}

const Field = fieldsOf<Values>()

/** Gives back points that were spent on an order. */
export function RestoreForm({ purchase: { id, spent_points } }: { purchase: Purchase }): ReactNode {
  const { t, points } = useWords()
  const restore = useRestore(id)
  const idempotency_key = useIdempotencyKey()
  const form = useForm<Values>({
    defaultValues: { points: "", reason: "" },
    resolver: checkedWhen<Values>(() => ({ points: whole(t, 1, spent_points), reason: filled(t) })),
  })

  const save = async (values: Values): Promise<string> => {
    await restore.mutateAsync({ ...values, points: Number(values.points), idempotency_key })
    return t("order.gaveBack", { points: points(Number(values.points)) })
  }

  return (
    <PanelForm form={form} save={save}>
      <Field.Number
        name="points"
        label={t("general.points")}
        hint={t("order.giveBackHint", { points: points(spent_points) })}
      />
      <Field.Text name="reason" label={t("account.reason")} hint={t("account.reasonHint")} long />
    </PanelForm>
  )
}
