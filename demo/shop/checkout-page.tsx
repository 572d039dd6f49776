import type { HttpTypes } from "@medusajs/types"
import {
  type CheckoutData,
  isStaleRedemption,
  type Outcome,
  refusalOf,
} from "medusa-plugin-loyalty-storefront/client"
import { CheckoutView, JoinPrompt, LoyaltyOrder } from "medusa-plugin-loyalty-storefront/react"
import { type ReactElement, useState } from "react"
import { findCart, placeOrder, setQuantity } from "./cart"
import { Problem, useLoaded, Waiting } from "./loading"
import { loyalty, money } from "./medusa"
import type { PageProps } from "./session"

interface Checkout {
  cart: HttpTypes.StoreCart
  /** Left out for a guest. */
  redeeming?: Outcome<CheckoutData>
}

async function loadCart(): Promise<Checkout | null> {
  const cart = await findCart()
  return cart?.items?.length ? { cart } : null
}

async function loadCheckout(): Promise<Checkout | null> {
  const { cart } = (await loadCart()) ?? {}
  return cart ? { cart, redeeming: await loyalty("loadCheckout", cart.id) } : null
}

export function CheckoutPage({ customer }: PageProps): ReactElement {
  const { data, error, after } = useLoaded(customer ? loadCheckout : loadCart)
  const [order, setOrder] = useState<HttpTypes.StoreOrder>()
  const [busy, setBusy] = useState(false)
  const [pending, setPending] = useState(false)
  const [failure, setFailure] = useState<unknown>()

  if (order) return <Thanks order={order} customer={customer} />
  if (data === undefined) return <Waiting error={error} />
  if (data === null) {
    return (
      <div className="card narrow">
        <h1>Your cart is empty</h1>
        <a href="#products">Go to the shop</a>
      </div>
    )
  }
  const { cart, redeeming } = data

  async function change(request: () => Promise<unknown>): Promise<void> {
    if (busy) return
    setBusy(true)
    setFailure(undefined)
    try {
      await after(request())
    } catch (cause) {
      const refusal = refusalOf(cause)
      // The toggle shows what is wrong with the points or rewards.
      if (!refusal || !isStaleRedemption(refusal)) setFailure(cause)
    }
    setBusy(false)
  }

  return (
    <>
      <h1>Your cart</h1>
      <div className="columns">
        <div className="stack">
          <Lines
            cart={cart}
            onQuantity={(id, quantity) => change(() => setQuantity(cart, id, quantity))}
          />
        </div>
        <div className="stack">
          {redeeming ? (
            <CheckoutView
              action={loyalty}
              cart={cart}
              data={redeeming}
              onPendingChange={setPending}
            />
          ) : (
            <JoinPrompt action={loyalty} cart={cart} joinUrl="#register" />
          )}
          <form
            className="stack"
            onSubmit={(event) => {
              event.preventDefault()
              const email = new FormData(event.currentTarget).get("email")?.toString()
              if (!pending) void change(() => placeOrder(cart, email).then(setOrder))
            }}
          >
            {!customer && (
              <div className="card">
                <label>
                  Email, to buy as a guest{" "}
                  <input name="email" type="email" autoComplete="email" required />
                </label>
              </div>
            )}
            <Problem error={failure} />
            <button className="primary" aria-disabled={busy || pending}>
              Pay {money(cart.total, cart.currency_code)}
            </button>
          </form>
        </div>
      </div>
    </>
  )
}

function Lines({
  cart,
  onQuantity,
}: {
  cart: HttpTypes.StoreCart
  onQuantity(itemId: string, quantity: number): void
}): ReactElement {
  const price = (amount = 0): string => money(amount, cart.currency_code)
  return (
    <ul className="card lines">
      {cart.items?.map(({ id, title, quantity, original_total }) => (
        <li key={id} className="row">
          <span className="grow">{title}</span>
          <span className="stepper">
            <button aria-label={`One less: ${title}`} onClick={() => onQuantity(id, quantity - 1)}>
              −
            </button>
            {quantity}
            <button aria-label={`One more: ${title}`} onClick={() => onQuantity(id, quantity + 1)}>
              +
            </button>
          </span>
          <span className="price">{price(original_total)}</span>
        </li>
      ))}
      <li className="row muted">
        Shipping <span>{price(cart.original_shipping_total)}</span>
      </li>
      {cart.discount_total > 0 && (
        <li className="row muted">
          Discounts <span>{price(-cart.discount_total)}</span>
        </li>
      )}
    </ul>
  )
}

function Thanks({ order, customer }: PageProps & { order: HttpTypes.StoreOrder }): ReactElement {
  return (
    <div className="card narrow">
      <h1>Thank you</h1>
      <p role="status">
        You paid <strong>{money(order.total, order.currency_code)}</strong> for order{" "}
        {order.display_id}.
      </p>
      {customer ? (
        <>
          <LoyaltyOrder action={loyalty} order={order} />
          <a href="#account">See your points</a>
        </>
      ) : (
        <a href="#register">Register</a>
      )}
    </div>
  )
}
