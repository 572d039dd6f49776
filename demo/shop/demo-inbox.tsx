import { type ReactElement, useEffect, useState } from "react"
import { useLoaded } from "./loading"

const USED_CODE = "sample_shop_used_code"
/** Medusa announces a new code a moment after it has answered the request for it. */
const PAUSES_MS = [0, 300, 1_000, 3_000, 8_000]

const now = async (): Promise<number> => performance.now()

export function markUsed(code: string): void {
  localStorage.setItem(USED_CODE, code)
}

/** `demo/inbox` writes this file, newest first. */
async function latestCode(email: string): Promise<string | undefined> {
  const response = await fetch(`../shop-inbox/${location.port || 80}.json`, { cache: "no-store" })
  const mails: { email: string; code: string }[] = await response.json()
  return mails.find((mail) => mail.email === email)?.code
}

/** Stands in for the customer's mailbox. A real storefront never sees a verification code. */
export function DemoInbox({ email }: { email: string }): ReactElement | null {
  const { data: changedAt } = useLoaded(now)
  const [code, setCode] = useState<string>()
  useEffect(() => {
    // A look that fails is made up for by the next.
    const look = (): unknown => latestCode(email).then(setCode, () => undefined)
    const timers = PAUSES_MS.map((pause) => setTimeout(look, pause))
    return () => timers.forEach(clearTimeout)
  }, [email, changedAt])

  if (!code || code === localStorage.getItem(USED_CODE)) return null
  return (
    <section className="demo-only" aria-label="Demo inbox">
      <strong>Demo only.</strong> This store sends no email. A real one would send this link to{" "}
      {email}: <a href={`#verify=${encodeURIComponent(code)}`}>Verify your email address</a>
    </section>
  )
}
