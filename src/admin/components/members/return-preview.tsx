import { Form } from "@medusajs/dashboard/components"
import type { HttpTypes } from "@medusajs/types"
import { Drawer } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm, useWatch } from "react-hook-form"
import { z } from "zod"
import { usePurchasePreview } from "../../api/accounts"
import { amountOrEmpty, checkedWhen, wholeOrEmpty } from "../../lib/checks"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Figures, Refusal, Subtle } from "../parts"

interface Values {
  /** By the line's id. */
  units: Record<string, string>
  refund: string
}

const Field = fieldsOf<Values>()

/** What returning some of an order's units, or refunding an amount, would do to the points. */
export function ReturnPreview({
  purchaseId,
  order,
}: {
  purchaseId: string
  order: HttpTypes.AdminOrder
}): ReactNode {
  const { t, number } = useWords()
  const lines = order.items
    .map(({ id, title, quantity, detail }) => ({
      id,
      title,
      left: quantity - detail.return_received_quantity - detail.return_dismissed_quantity,
    }))
    .filter(({ left }) => left > 0)
  const form = useForm<Values>({
    defaultValues: { units: Object.fromEntries(lines.map(({ id }) => [id, ""])), refund: "" },
    mode: "onChange",
    resolver: checkedWhen<Values>(() => ({
      units: z.record(z.string(), wholeOrEmpty(t, 0, 1e9)),
      refund: amountOrEmpty(t, order.currency_code),
    })),
  })
  const [units, refund] = useWatch({ control: form.control, name: ["units", "refund"] })
  const items = lines
    .map(({ id }) => ({ id, quantity: Number(units[id]) }))
    .filter((it) => it.quantity)
  const { data, error } = usePurchasePreview(purchaseId, { items, refund: Number(refund) || 0 })
  const { isValid } = form.formState

  return (
    <Form {...form}>
      <Drawer.Body className="flex flex-col gap-y-6 overflow-y-auto">
        <Subtle>{t("order.previewHint")}</Subtle>
        {lines.map(({ id, title, left }) => (
          <Field.Number
            key={id}
            name={`units.${id}`}
            label={title}
            hint={t("order.unitsHint", { value: number(left) })}
          />
        ))}
        <Field.Number
          name="refund"
          label={t("order.refund", { currency: order.currency_code.toUpperCase() })}
          hint={t("order.refundHint")}
        />
        <Refusal error={error} />
      </Drawer.Body>
      <div aria-live="polite" className="border-t">
        {data && !error && isValid && (
          <Figures
            figures={[
              { label: t("order.wouldRestore"), value: number(data.preview.points_restored) },
              { label: t("order.wouldReverse"), value: number(data.preview.points_reversed) },
              data.preview.vouchers_restored > 0 && {
                label: t("order.vouchersBack"),
                value: number(data.preview.vouchers_restored),
              },
              { label: t("order.balanceAfter"), value: number(data.preview.balance_after) },
            ]}
          />
        )}
      </div>
    </Form>
  )
}
