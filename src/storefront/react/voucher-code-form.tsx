import { type ReactElement, useState } from "react"
import { type CartPreview, isRefused, type Outcome, type RedeemBody } from "../client"
import { FieldForm } from "./field-form"
import { classes, Status } from "./parts"
import { useWords } from "./provider"
import { planCode } from "./voucher-codes"

export interface VoucherCodeFormProps {
  /** What is on the cart now, so that its points and rewards stay. */
  preview: CartPreview
  /** Calls `previewCart`. */
  onPreview(body: Pick<RedeemBody, "redeem">): Promise<Outcome<{ preview: CartPreview }>>
  /** Calls `applyToCart`, and loads the data again. */
  onApply(body: RedeemBody): Promise<unknown>
  className?: string
}

/** A field for the code of one of the shopper's own vouchers. */
export function VoucherCodeForm(props: VoucherCodeFormProps): ReactElement {
  const { preview, onPreview, onApply, className } = props
  const { t } = useWords()
  const [code, setCode] = useState("")
  const [problem, setProblem] = useState<string>()
  const [added, setAdded] = useState<{ name: string; id?: string }>()

  async function enter(typed: string): Promise<unknown> {
    setProblem(undefined)
    setAdded(undefined)
    const plan = typed ? await planCode(typed, preview, onPreview) : { problem: "unknown" as const }
    if ("problem" in plan) return setProblem(t(`voucherCode.${plan.problem}`))
    if (isRefused(plan)) return plan
    const outcome = await onApply({ redeem: plan.redeem })
    if (isRefused(outcome)) return outcome
    setCode("")
    setAdded({ name: plan.name, id: plan.redeem.at(-1)?.voucher_id })
  }

  const isOnCart = added && preview.redeem.some((entry) => entry.voucher_id === added.id)
  return (
    <div className={classes("loyalty loyalty-voucher-code", className)}>
      <FieldForm
        label={t("voucherCode.label")}
        submitLabel={t("voucherCode.submit")}
        problem={problem}
        input={{
          autoComplete: "off",
          autoCapitalize: "characters",
          spellCheck: false,
          maxLength: 255,
          value: code,
          onChange: (event) => setCode(event.target.value),
        }}
        onSubmit={() => enter(code.trim())}
      />
      <Status>{isOnCart && t("voucherCode.added", { name: added.name })}</Status>
    </div>
  )
}
