import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { type Merged, type MergeRequest, useMerge, useMergePreview } from "../../api/guests"
import { otherCustomers, SOURCES } from "../../api/sources"
import { checkedWhen, filled } from "../../lib/checks"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { PanelForm } from "../panel"
import { Figures, Line, Refusal, Subtle } from "../parts"

interface Values {
  picked: string
}

const Field = fieldsOf<Values>()

/** Merges an account to be picked `into` a customer's, or hands what waits for `email` to one. */
export function MergeForm(props: { into: string } | { email: string }): ReactNode {
  const { t } = useWords()
  const merge = useMerge()
  const form = useForm<Values>({
    defaultValues: { picked: "" },
    resolver: checkedWhen<Values>(() => ({ picked: filled(t) })),
  })
  const picked = useWatch({ control: form.control, name: "picked" })
  const isMerge = "into" in props
  const request: MergeRequest = isMerge
    ? { customer_id: props.into, from_customer_id: picked }
    : { customer_id: picked, from_email: props.email }
  const preview = useMergePreview(picked && !merge.isPending && !merge.isSuccess ? request : null)

  const save = async (): Promise<string> => {
    await merge.mutateAsync(request)
    return t(isMerge ? "merge.done" : "waiting.handedOver")
  }

  return (
    <PanelForm
      form={form}
      save={save}
      submit={{ label: t(isMerge ? "merge.submit" : "waiting.handOver"), disabled: !preview.data }}
    >
      <Subtle>
        {isMerge ? t("merge.hint") : t("waiting.handOverHint", { email: props.email })}
      </Subtle>
      <Field.Picker
        name="picked"
        label={t(isMerge ? "merge.from" : "general.customer")}
        source={isMerge ? otherCustomers(t, props.into) : SOURCES.customers}
      />
      <Refusal error={preview.error} />
      {preview.data && <MergeResult {...preview.data} />}
    </PanelForm>
  )
}

function MergeResult({ account, moved }: Merged): ReactNode {
  const { t, number, signed, lastDay } = useWords()
  const { points, pending_points, next_expiry } = account
  return (
    <>
      <div role="status" className="divide-y rounded-lg border">
        <Figures
          figures={[
            { label: t("merge.balanceBefore"), value: number(points - moved.points) },
            { label: t("merge.balanceAfter"), value: number(points) },
            pending_points > 0 && { label: t("account.pending"), value: number(pending_points) },
            next_expiry !== null && {
              label: t("account.nextExpiry"),
              value: number(next_expiry.points),
              note: lastDay(next_expiry.expires_at),
            },
          ]}
        />
        {(["points", "pending_points", "purchases", "vouchers"] as const).map((name) => (
          <Line key={name} title={t(`merge.moved.${name}`)}>
            {signed(moved[name])}
          </Line>
        ))}
      </div>
      <Alert variant="warning">{t("merge.final")}</Alert>
    </>
  )
}
