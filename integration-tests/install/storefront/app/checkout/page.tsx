import { LoyaltyCheckout, PaymentStep } from "medusa-plugin-loyalty-storefront/next"
import type { ReactElement } from "react"
import { loyalty } from "../../lib/loyalty"
import { authHeaders, sdk } from "../../lib/medusa"
import { payByInvoice } from "./actions"
import { PayButton } from "./pay-button"

interface Props {
  searchParams: Promise<{ cart: string; step: string }>
}

/** A checkout in steps, whose summary shows at each of them. */
export default async function Page({ searchParams }: Props): Promise<ReactElement> {
  const { cart: id, step } = await searchParams
  const { cart } = await sdk.store.cart.retrieve(id, {}, await authHeaders())
  return (
    <main>
      <h1>Medusa charges {cart.total}.</h1>
      <PaymentStep cart={cart}>
        {step === "payment" && (
          <form action={payByInvoice.bind(null, id)}>
            <button>Pay by invoice</button>
          </form>
        )}
      </PaymentStep>
      {step === "review" && <PayButton cartId={id} />}
      <LoyaltyCheckout action={loyalty} cart={cart} showTotal={false} />
    </main>
  )
}
