import { VerifyEmail } from "medusa-plugin-loyalty-storefront/react"
import { type ReactElement, useEffect } from "react"
import { markUsed } from "./demo-inbox"
import { loyalty } from "./medusa"

export function VerifyPage(): ReactElement {
  const code = new URLSearchParams(location.hash).get("#verify") ?? ""
  useEffect(() => markUsed(code), [code])
  return (
    <div className="stack narrow">
      <h1>Email verification</h1>
      <VerifyEmail action={loyalty} code={code}>
        <a href="#account">Go to your account</a>
      </VerifyEmail>
    </div>
  )
}
