import { type ReactElement, useState } from "react"
import { type Balance, isRefused, type Outcome } from "../client"
import { Button, RefusalNote, Section, type SectionProps, Status } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface ClaimPromptProps extends SectionProps {
  balance: Pick<Balance, "claim_waiting">
  /** Asks Medusa to verify the customer's address, as `action("requestVerification")` does. */
  onRequest(): Promise<Outcome<{ email: string }>>
}

/** Shown while points wait for the customer's address. The server adds them once it is verified. */
export function ClaimPrompt({
  balance,
  onRequest,
  ...section
}: ClaimPromptProps): ReactElement | null {
  const { t } = useWords()
  const action = useAction()
  const [email, setEmail] = useState<string | null>(null)
  if (!balance.claim_waiting) return null

  async function request(): Promise<unknown> {
    const outcome = await onRequest()
    if (!isRefused(outcome)) setEmail(outcome.email)
    return outcome
  }

  return (
    <Section name="claim" title={t("claim.title")} {...section}>
      <p>{t("claim.intro")}</p>
      <Button quiet={email !== null} off={action.busy} onClick={() => action.run(request)}>
        {t(email === null ? "claim.submit" : "claim.again")}
      </Button>
      <Status>{action.done && email && t("claim.sent", { email })}</Status>
      <RefusalNote refusal={action.refusal} />
    </Section>
  )
}
