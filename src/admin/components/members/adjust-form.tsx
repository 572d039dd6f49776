import { Form } from "@medusajs/dashboard/components"
import { toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { useAdjust } from "../../api/accounts"
import { checkedWhen, endOfDay, filled, useIdempotencyKey, whole } from "../../lib/values"
import { useWords } from "../../lib/words"
import { FormBody } from "../drawer-form"
import { DateField, NumberField, SelectField, TextField } from "../fields"

interface Values {
  direction: "give" | "take"
  points: string
  reason: string
  last_day: Date | null
}

export function AdjustForm({
  customerId,
  onSaved,
}: {
  customerId: string
  onSaved: () => void
}): ReactNode {
  const { t } = useWords()
  const adjust = useAdjust(customerId)
  const idempotency_key = useIdempotencyKey()
  const form = useForm<Values>({
    defaultValues: { direction: "give", points: "", reason: "", last_day: null },
    resolver: checkedWhen<Values>(() => ({ points: whole(t, 1, 1e12), reason: filled(t) })),
  })
  const { control } = form
  const gives = useWatch({ control, name: "direction" }) === "give"

  const save = async ({ points, reason, last_day }: Values): Promise<void> => {
    await adjust.mutateAsync({
      points: gives ? Number(points) : -Number(points),
      reason,
      expires_at: gives && last_day ? endOfDay(last_day).toISOString() : undefined,
      idempotency_key,
    })
    toast.success(t("account.adjusted"))
    onSaved()
  }

  return (
    <Form {...form}>
      <FormBody form={form} save={save}>
        <SelectField
          control={control}
          name="direction"
          label={t("account.direction")}
          options={["give", "take"] as const}
          labelOf={(it) => t(`account.${it}`)}
        />
        <NumberField control={control} name="points" label={t("general.points")} />
        <TextField
          control={control}
          name="reason"
          label={t("account.reason")}
          hint={t("account.reasonHint")}
          long
        />
        {gives && (
          <DateField
            control={control}
            name="last_day"
            label={t("account.lastDay")}
            hint={t("account.lastDayHint")}
            optional
          />
        )}
      </FormBody>
    </Form>
  )
}
