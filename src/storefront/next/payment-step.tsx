"use client"

import { useRouter, useSearchParams } from "next/navigation"
import { type ReactElement, type ReactNode, useEffect, useState } from "react"
import { useWords } from "../react/provider"

export interface PaymentStepProps {
  cart: { total: number; payment_collection?: { payment_sessions?: unknown[] | null } | null }
  /** The store's own choice of a payment provider. */
  children: ReactNode
}

/**
 * Wraps the payment step of a checkout that goes from `?step=payment` to `?step=review`, as
 * Medusa's starter does. It skips the step while nothing is due. It comes back to the step when a
 * new total has made Medusa drop the payment session.
 */
export function PaymentStep({ cart, children }: PaymentStepProps): ReactElement {
  const { t } = useWords()
  const router = useRouter()
  const query = useSearchParams()
  const step = query.get("step")
  const isCovered = cart.total <= 0
  const hasSession = Boolean(cart.payment_collection?.payment_sessions?.length)
  const mustSkip = step === "payment" && isCovered
  const mustReturn = step === "review" && !isCovered && !hasSession
  const [hasReturned, setHasReturned] = useState(false)

  useEffect(() => {
    if (step !== "payment") setHasReturned(mustReturn)
    if (!mustSkip && !mustReturn) return
    const wanted = new URLSearchParams(query.toString())
    wanted.set("step", mustSkip ? "review" : "payment")
    router.replace(`?${wanted}`, { scroll: false })
  }, [step, mustSkip, mustReturn, query, router])

  const isSkipped = isCovered && (step === "payment" || step === "review")
  return (
    <>
      {(isSkipped || hasReturned) && (
        <p className="loyalty loyalty-payment" role="status">
          {t(isSkipped ? "payment.covered" : "payment.again")}
        </p>
      )}
      {!isSkipped && children}
    </>
  )
}
