import { Form } from "@medusajs/dashboard/components"
import { DatePicker, toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { z } from "zod"
import { listTiers, type Membership, tierKeys, useGrantTier } from "../../api/tiers"
import { checkedBy } from "../../lib/forms"
import { useText } from "../../lib/text"
import { endOfDay } from "../../lib/values"
import { FormBody } from "../drawer-form"
import { Field } from "../field"
import { Picker } from "../picker"

interface Values {
  tier_id: string
  last_day: Date | null
}

interface GrantFormProps {
  customerId: string
  grant: Membership["grant"]
  onSaved: () => void
}

export function GrantForm({ customerId, grant, onSaved }: GrantFormProps): ReactNode {
  const t = useText()
  const grantTier = useGrantTier(customerId)
  const schema = z.object({
    tier_id: z.string().min(1, t("validation.required")),
    last_day: z
      .date()
      .refine((day) => endOfDay(day) > new Date(), t("validation.future"))
      .nullable(),
  })
  const form = useForm<Values>({
    resolver: checkedBy(schema),
    defaultValues: {
      tier_id: grant?.tier.id ?? "",
      last_day: grant?.expires_at ? new Date(grant.expires_at) : null,
    },
  })

  const save = async ({ tier_id, last_day }: Values): Promise<void> => {
    await grantTier.mutateAsync({
      tier_id,
      expires_at: last_day && endOfDay(last_day).toISOString(),
    })
    toast.success(t("tiers.membership.saved"))
    onSaved()
  }

  return (
    <Form {...form}>
      <FormBody form={form} save={save}>
        <Field
          control={form.control}
          name="tier_id"
          label={t("tiers.tier")}
          hint={t("tiers.membership.setHint")}
        >
          {(field) => (
            <Picker
              {...field}
              source={{
                queryKey: [...tierKeys.all, "picker"],
                queryFn: listTiers,
                getOptions: ({ tiers }) => tiers.map((it) => ({ value: it.id, label: it.name })),
              }}
            />
          )}
        </Field>
        <Field
          control={form.control}
          name="last_day"
          label={t("tiers.membership.lastDay")}
          hint={t("tiers.membership.lastDayHint")}
          optional
        >
          {({ value, onChange }) => <DatePicker modal value={value} onChange={onChange} />}
        </Field>
      </FormBody>
    </Form>
  )
}
