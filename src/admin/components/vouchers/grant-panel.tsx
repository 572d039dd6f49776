import { Form } from "@medusajs/dashboard/components"
import { toast } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { SOURCES } from "../../api/sources"
import { useGrantVoucher } from "../../api/vouchers"
import { useText } from "../../lib/text"
import { checkedWhen, filled, useIdempotencyKey } from "../../lib/values"
import { FormBody } from "../drawer-form"
import { PickerField } from "../fields"
import { Panel } from "../panel"

type Values = Record<"customer_id" | "reward_id", string>

interface GrantProps {
  /** What the page has already decided. */
  given: Partial<Values>
  onClose: () => void
}

export function GrantPanel({ open, ...props }: GrantProps & { open: boolean }): ReactNode {
  return (
    <Panel title={useText()("vouchers.grant")} open={open} onClose={props.onClose}>
      <GrantForm {...props} />
    </Panel>
  )
}

function GrantForm({ given, onClose }: GrantProps): ReactNode {
  const t = useText()
  const grant = useGrantVoucher()
  const idempotency_key = useIdempotencyKey()
  const form = useForm<Values>({
    defaultValues: { customer_id: given.customer_id ?? "", reward_id: given.reward_id ?? "" },
    resolver: checkedWhen<Values>(() => ({ customer_id: filled(t), reward_id: filled(t) })),
  })
  const save = async (values: Values): Promise<void> => {
    const { voucher } = await grant.mutateAsync({ ...values, idempotency_key })
    toast.success(t("vouchers.granted", { code: voucher.code }))
    onClose()
  }
  return (
    <Form {...form}>
      <FormBody form={form} save={save}>
        {!given.customer_id && (
          <PickerField
            control={form.control}
            name="customer_id"
            label={t("general.customer")}
            source={SOURCES.customers}
          />
        )}
        <PickerField
          control={form.control}
          name="reward_id"
          label={t("reward.one")}
          hint={t("vouchers.grantHint")}
          source={SOURCES.rewards}
        />
      </FormBody>
    </Form>
  )
}
