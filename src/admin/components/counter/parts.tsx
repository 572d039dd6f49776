import { Alert } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { FoundCustomer } from "../../../operations/members/look-up-customer"
import type { Benefit } from "../../../wire/rewards"

export function nameOf({ first_name, last_name, email, phone, id }: FoundCustomer): string {
  return [first_name, last_name].filter(Boolean).join(" ") || email || phone || id
}

export function instructionsOf(benefit: Benefit): string | null {
  return (benefit.type === "manual" && benefit.instructions) || null
}

export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="alert" className="[overflow-wrap:anywhere]">
      <Alert variant="warning">{children}</Alert>
    </div>
  )
}
