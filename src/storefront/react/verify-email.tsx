import { type ReactElement, type ReactNode, useRef } from "react"
import { isRefused, type LoyaltyAction, type Outcome } from "../client"
import { FAILED, settle } from "../client/settle"
import { classes } from "./parts"
import { useWords } from "./provider"
import { useAnswer } from "./use-answer"

export interface VerifyEmailProps {
  action: LoyaltyAction
  /** From the link that the store has sent. */
  code: string
  className?: string
  /** Shown with the result, such as a link to the account page. */
  children?: ReactNode
}

/** The page behind a verification link, for a storefront that has none of its own. */
export function VerifyEmail({ action, code, className, children }: VerifyEmailProps): ReactElement {
  const { t } = useWords()
  // A code works once, and React's strict mode runs an effect twice.
  const sent = useRef<{ code: string; outcome: Promise<Outcome> } | null>(null)
  const outcome = useAnswer([code], () => {
    if (sent.current?.code !== code) {
      sent.current = { code, outcome: settle(() => action("confirmVerification", code)) }
    }
    return sent.current.outcome
  })
  const failure =
    isRefused(outcome) && (outcome.refusal.code === FAILED.code ? "failed" : "verify.failed")
  return (
    <div className={classes("loyalty loyalty-verify", className)}>
      <p role="status">{t(failure || (outcome ? "verify.done" : "verify.waiting"))}</p>
      {outcome && children}
    </div>
  )
}
