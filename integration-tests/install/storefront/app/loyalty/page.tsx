import { LoyaltyProgram } from "medusa-plugin-loyalty-storefront/next"
import type { ReactElement } from "react"
import { loyalty } from "../../lib/loyalty"

export const dynamic = "force-dynamic"

export default function Page(): ReactElement {
  return (
    <main>
      <h1>Our loyalty program</h1>
      <LoyaltyProgram action={loyalty} joinUrl="/account" />
    </main>
  )
}
