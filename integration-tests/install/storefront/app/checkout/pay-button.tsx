"use client"

import { ShoppingCart } from "@medusajs/icons"
import { throwIfRefused } from "medusa-plugin-loyalty-storefront/react"
import { type ReactElement, useState } from "react"
import { placeOrder } from "./actions"

/** Shows only what its call throws, as the pay buttons of Medusa's starter do. */
export function PayButton({ cartId }: { cartId: string }): ReactElement {
  const [problem, setProblem] = useState("")
  function pay(): void {
    placeOrder(cartId)
      .then(throwIfRefused)
      .catch((error: Error) => setProblem(error.message))
  }
  return (
    <section aria-label="Review">
      <button onClick={pay}>
        <ShoppingCart aria-hidden /> Place order
      </button>
      <p>{problem}</p>
    </section>
  )
}
