import { LoyaltyAccount } from "medusa-plugin-loyalty-storefront/next"
import type { ReactElement } from "react"
import { loyalty } from "../../lib/loyalty"

export default function Page(): ReactElement {
  return (
    <main>
      <h1>Your account</h1>
      <LoyaltyAccount action={loyalty} orderUrl="/order/{id}" without={["birthday"]} />
    </main>
  )
}
