import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { SOURCES } from "../../api/sources"
import { useGrantVoucher } from "../../api/vouchers"
import { checkedWhen, filled } from "../../lib/checks"
import { useIdempotencyKey } from "../../lib/forms"
import { useText } from "../../lib/text"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"

type Values = Record<"customer_id" | "reward_id", string>

const Field = fieldsOf<Values>()

/** Asks for what the page has not already `given`. */
export function GrantVoucherForm({ given }: { given: Partial<Values> }): ReactNode {
  const t = useText()
  const grant = useGrantVoucher()
  const idempotency_key = useIdempotencyKey()
  const form = useForm<Values>({
    defaultValues: { customer_id: given.customer_id ?? "", reward_id: given.reward_id ?? "" },
    resolver: checkedWhen<Values>(() => ({ customer_id: filled(t), reward_id: filled(t) })),
  })
  const save = async (values: Values): Promise<string> => {
    const { voucher } = await grant.mutateAsync({ ...values, idempotency_key })
    return t("vouchers.granted", { code: voucher.code })
  }
  return (
    <PanelForm form={form} save={save}>
      {!given.customer_id && (
        <Field.Picker name="customer_id" label={t("general.customer")} source={SOURCES.customers} />
      )}
      <Field.Picker
        name="reward_id"
        label={t("reward.one")}
        hint={t("vouchers.grantHint")}
        source={SOURCES.rewards}
      />
    </PanelForm>
  )
}
