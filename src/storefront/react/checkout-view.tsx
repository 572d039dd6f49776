import { type ReactElement, useState } from "react"
import {
  type CartPreview,
  type CheckoutData,
  isRefused,
  type LoyaltyAction,
  type Outcome,
  type RedeemBody,
} from "../client"
import { isOpenTo } from "../client/page-data"
import { Boundary, Unavailable } from "./boundary"
import { CartRewards } from "./cart-rewards"
import { useCheckoutRefusal } from "./checkout-refusal"
import { ClaimPrompt } from "./claim-prompt"
import { isClosed } from "./entries"
import { JoinPrompt, type JoinPromptProps } from "./join-prompt"
import { Button, classes, RefusalNote, type SectionProps } from "./parts"
import { outlookOf, PointsToggle, type PointsToggleProps } from "./points-toggle"
import { Named, useWords } from "./provider"
import { useAction } from "./use-action"
import { useReportPending } from "./use-points-toggle"
import { VoucherCodeForm } from "./voucher-code-form"

export interface CheckoutViewProps
  extends SectionProps, Pick<PointsToggleProps, "showTotal" | "onPendingChange"> {
  action: LoyaltyAction
  cart: JoinPromptProps["cart"]
  /** Where a guest registers. With it, a guest is told what the cart would earn. */
  joinUrl?: string
  /** From `action("loadCheckout", cart.id)`. */
  data: Outcome<CheckoutData>
}

/** The toggle and the rewards of a cart. For a guest, at most a prompt to join. */
export function CheckoutView({
  className,
  data,
  ...props
}: CheckoutViewProps): ReactElement | null {
  const code = isRefused(data) && data.refusal.code
  if (code === "unauthorized") {
    const { action, cart, joinUrl, headingLevel } = props
    return joinUrl ? <JoinPrompt {...{ action, cart, joinUrl, headingLevel, className }} /> : null
  }
  if (code === "cart_completed" || isClosed(code)) return null
  return (
    <div className={classes("loyalty-parts", className)}>
      <Boundary data={data}>
        {!isRefused(data) ? (
          <Named name={data.program?.points_name}>
            <Redeeming {...props} {...data} />
          </Named>
        ) : code === "not_found" ? (
          <TransferCart {...props} />
        ) : (
          <Unavailable />
        )}
      </Boundary>
    </div>
  )
}

type Props = Omit<CheckoutViewProps, "data">

function Redeeming(props: Props & CheckoutData): ReactElement {
  const { action, cart, preview, showTotal, onPendingChange } = props
  const [refusal, forgetRefusal] = useCheckoutRefusal()
  const [isApplying, setIsApplying] = useState(false)
  const [isTogglePending, setIsTogglePending] = useState(false)
  useReportPending(isApplying || isTogglePending, onPendingChange)

  async function apply(body: RedeemBody): Promise<Outcome<{ preview: CartPreview }>> {
    setIsApplying(true)
    const outcome = await action("applyToCart", cart.id, body).finally(() => setIsApplying(false))
    if (!isRefused(outcome)) forgetRefusal()
    return outcome
  }

  const isOpen = isOpenTo(props)
  const isShown = (rewardId: string): boolean =>
    isOpen || preview.redeem.some((entry) => entry.reward_id === rewardId)

  return (
    <>
      {isOpen && props.balance && (
        <ClaimPrompt
          balance={props.balance}
          headingLevel={props.headingLevel}
          onRequest={() => action("requestVerification")}
        />
      )}
      <PointsToggle
        preview={preview}
        cartTotal={cart.total}
        checkoutRefusal={refusal}
        showTotal={showTotal}
        fallback={isOpen && <Earning preview={preview} />}
        onPreview={(body) => action("previewCart", cart.id, body)}
        onApply={apply}
        onPendingChange={setIsTogglePending}
      />
      <CartRewards
        rewards={props.rewards.filter(({ id }) => isShown(id))}
        vouchers={props.vouchers.filter(({ reward }) => isShown(reward.id))}
        preview={preview}
        headingLevel={props.headingLevel}
        onApply={apply}
      />
      {/* In a store without rewards, shoppers would take it for the field for promotion codes. */}
      {isOpen && props.rewards.length + props.vouchers.length > 0 && (
        <VoucherCodeForm
          preview={preview}
          onPreview={(body) => action("previewCart", cart.id, body)}
          onApply={apply}
        />
      )}
    </>
  )
}

/** A new member has no points to pay with, but still learns what the order earns. */
function Earning({ preview }: { preview: CartPreview }): ReactElement | null {
  const outlook = outlookOf(preview, useWords())
  return outlook ? <p className="loyalty loyalty-earning">{outlook}</p> : null
}

/** For a cart that was filled before signing in, and is still a guest's. */
function TransferCart({ action, cart }: Props): ReactElement {
  const { t } = useWords()
  const { run, busy, refusal } = useAction()
  return (
    <div className="loyalty loyalty-transfer">
      <p>{t("transfer.intro")}</p>
      <Button off={busy} onClick={() => run(() => action("transferCart", cart.id))}>
        {t("transfer.submit")}
      </Button>
      <RefusalNote refusal={refusal} />
    </div>
  )
}
