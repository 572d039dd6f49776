import { useEffect, useState } from "react"
import { type CartPreview, isRefused, type Outcome, type RedeemBody, type Refusal } from "../client"
import { settle } from "../client/settle"
import { bodyOf, orderPointsOf, parsePoints, refusalIn, withOrderPoints } from "./entries"
import { useAction } from "./use-action"
import { useLatest } from "./use-latest"
import { minorUnitsOf } from "./words"

const TYPING_PAUSE_MS = 250

type PreviewOutcome = Outcome<{ preview: CartPreview }>

export interface PointsToggleInput {
  /** What is on the cart now, from `getCartPreview`. Pass a new one whenever the cart changes. */
  preview: CartPreview
  /** Calls `previewCart`. */
  onPreview(body: Pick<RedeemBody, "redeem">): Promise<PreviewOutcome>
  /** Calls `applyToCart`. */
  onApply(body: RedeemBody): Promise<PreviewOutcome>
  /** With the cart's total, a stale redemption shows before checkout refuses it. */
  cartTotal?: number
  /** What checkout refused with, where `isStaleRedemption` is true of it. */
  checkoutRefusal?: Refusal | null
  /** True while the total shown is not yet the cart's. Hold the pay button back meanwhile. */
  onPendingChange?(pending: boolean): void
}

export interface PointsToggleState {
  /** False if points can pay for nothing here, and nothing on the cart needs mending. */
  offered: boolean
  on: boolean
  /** The text of the amount field. */
  amount: string
  /** The preview of the amount typed, or else of what is on the cart. */
  shown: CartPreview
  previewing: boolean
  applying: boolean
  /** An amount is typed that is not on the cart. */
  edited: boolean
  notANumber: boolean
  /** Switching on found nothing for points to pay. */
  nothingToPay: boolean
  /** The cart has a discount that checkout would refuse, or has refused. */
  stale: boolean
  refusal: Refusal | null
  setOn(on: boolean): void
  setAmount(text: string): void
  /** Puts the amount in the field on the cart. */
  apply(): void
}

/** The toggle without its markup. */
export function usePointsToggle(input: PointsToggleInput): PointsToggleState {
  const { preview, onPreview, onApply, cartTotal, checkoutRefusal = null, onPendingChange } = input
  const action = useAction()
  const [draft, setDraft] = useState<string | null>(null)
  const [switchingTo, setSwitchingTo] = useState<boolean | null>(null)
  const [nothingToPay, setNothingToPay] = useState(false)
  const [mended, setMended] = useState<Refusal | null>(null)
  const [refusal, setRefusal] = useState<Refusal | null>(null)
  // The server's last word stands in until the parent passes a newer preview.
  const [answered, setAnswered] = useState<{ over: CartPreview; preview: CartPreview } | null>(null)
  const current = answered?.over === preview ? answered.preview : preview
  const passed = useLatest(preview)

  const applied = orderPointsOf(current)
  const typed = draft === null ? applied : parsePoints(draft)
  const edited = typed !== applied
  const quote = useQuote(current, edited && !action.busy ? typed : null, onPreview)
  const quoted = quote.outcome && !isRefused(quote.outcome) ? quote.outcome.preview : null
  const quoteRefusal = quote.outcome && objectionTo(quote.outcome)

  const unmended = checkoutRefusal === mended ? null : checkoutRefusal
  // A total that was just applied is the cart's, even if `cartTotal` has yet to catch up.
  const isOffTotal = answered?.preview.total !== current.total && differs(cartTotal, current)
  const stale = !action.busy && (unmended !== null || isOffTotal)

  const pending = action.busy || edited || stale
  useReportPending(pending, onPendingChange)

  /** Only a total that has been previewed is applied. */
  function commit(amount: number | undefined, seen: CartPreview | null): void {
    void action.run(async () => {
      setRefusal(null)
      setNothingToPay(false)
      setSwitchingTo(amount !== 0)
      const redeem = withOrderPoints(current, amount)
      const asked = seen ? { preview: seen } : await settle(() => onPreview({ redeem }))
      const objection = seen ? null : objectionTo(asked)
      const outcome =
        objection || isRefused(asked)
          ? { refusal: objection }
          : await settle(() => onApply(bodyOf(asked.preview)))

      if ("preview" in outcome) {
        setAnswered({ over: passed.current, preview: outcome.preview })
        setNothingToPay(amount === undefined && orderPointsOf(outcome.preview) === 0)
        setMended(checkoutRefusal)
        setDraft(null)
      } else {
        setRefusal(outcome.refusal)
      }
      setSwitchingTo(null)
    })
  }

  const on = switchingTo ?? (applied > 0 || draft !== null)
  return {
    offered: current.points.max_redeemable > 0 || on || pending || nothingToPay,
    on,
    amount: draft ?? (applied > 0 ? String(applied) : ""),
    shown: quoted && !quoteRefusal ? quoted : current,
    previewing: quote.waiting,
    applying: action.busy,
    edited,
    notANumber: typed === null,
    nothingToPay,
    stale,
    refusal: quoteRefusal ?? refusal ?? unmended ?? refusalIn(current.redeem),
    setOn: (on) => commit(on ? undefined : 0, null),
    setAmount(text) {
      setRefusal(null)
      setDraft(text)
    },
    apply() {
      // After a refusal, what is shown may be out of date, so it is previewed afresh.
      const seen = edited ? quoted : current
      if (typed !== null) commit(typed, refusal || quoteRefusal ? null : seen)
    },
  }
}

export function useReportPending(
  pending: boolean,
  onPendingChange: PointsToggleInput["onPendingChange"]
): void {
  const notify = useLatest(onPendingChange)
  useEffect(() => {
    notify.current?.(pending)
    return () => notify.current?.(false)
  }, [pending, notify])
}

/**
 * Previews an amount after a pause in typing. An answer counts only for the amount and the cart
 * that it was asked for, so a slow one never overwrites a newer one.
 */
function useQuote(
  cart: CartPreview,
  amount: number | null,
  onPreview: PointsToggleInput["onPreview"]
): { outcome: PreviewOutcome | null; waiting: boolean } {
  const question = amount === null ? null : JSON.stringify([amount, cart])
  const [answer, setAnswer] = useState<{ question: string; outcome: PreviewOutcome } | null>(null)
  const ask = useLatest(() => onPreview({ redeem: withOrderPoints(cart, amount ?? 0) }))

  useEffect(() => {
    if (question === null) return setAnswer(null)
    let isWanted = true
    const timer = setTimeout(async () => {
      const outcome = await settle(ask.current)
      if (isWanted) setAnswer({ question, outcome })
    }, TYPING_PAUSE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [question, ask])

  const outcome = answer?.question === question ? answer.outcome : null
  return { outcome, waiting: question !== null && outcome === null }
}

function objectionTo(outcome: PreviewOutcome): Refusal | null {
  return isRefused(outcome) ? outcome.refusal : refusalIn(outcome.preview.redeem)
}

/** Medusa rounds no total, so less than half of the minor unit is no difference. */
function differs(cartTotal: number | undefined, { total, estimated, order }: CartPreview): boolean {
  if (cartTotal === undefined || estimated) return false
  return Math.abs(cartTotal - total) * minorUnitsOf(order.currency_code ?? "xxx") > 0.5
}
