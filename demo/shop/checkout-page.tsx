import type { HttpTypes } from "@medusajs/types"
import {
  type CartPreview,
  isStaleRedemption,
  type RedeemBody,
  type Refusal,
  refusalOf,
  type Reward,
  type Voucher,
} from "medusa-plugin-loyalty/client"
import { CartRewards, PointsToggle } from "medusa-plugin-loyalty/react"
import { type ReactElement, useState } from "react"
import { findCart, placeOrder, setQuantity } from "./cart"
import { Problem, useLoaded, Waiting } from "./loading"
import { loyalty, money } from "./medusa"

interface Checkout {
  cart: HttpTypes.StoreCart
  preview: CartPreview
  rewards: Reward[]
  vouchers: Voucher[]
}

async function loadCheckout(): Promise<Checkout | null> {
  const cart = await findCart()
  if (!cart?.items?.length) return null
  const [{ preview }, { rewards }, { vouchers }] = await Promise.all([
    loyalty.getCartPreview(cart.id),
    loyalty.listRewards({ cart_id: cart.id, order: "point_cost" }),
    loyalty.listVouchers({ state: "available" }),
  ])
  return { cart, preview, rewards, vouchers }
}

export function CheckoutPage(): ReactElement {
  const { data, error, after } = useLoaded(loadCheckout)
  const [order, setOrder] = useState<HttpTypes.StoreOrder>()
  const [busy, setBusy] = useState(false)
  const [pending, setPending] = useState(false)
  const [failure, setFailure] = useState<unknown>()
  const [stale, setStale] = useState<Refusal | null>(null)

  if (order) return <Thanks order={order} />
  if (data === undefined) return <Waiting error={error} />
  if (data === null) {
    return (
      <div className="card narrow">
        <h1>Your cart is empty</h1>
        <a href="#products">Go to the shop</a>
      </div>
    )
  }
  const { cart, preview, rewards, vouchers } = data

  async function change(request: () => Promise<unknown>): Promise<void> {
    if (busy) return
    setBusy(true)
    setFailure(undefined)
    try {
      await after(request())
    } catch (cause) {
      const refusal = refusalOf(cause)
      if (refusal && isStaleRedemption(refusal)) setStale(refusal)
      else setFailure(cause)
    }
    setBusy(false)
  }

  async function apply(body: RedeemBody): Promise<{ preview: CartPreview }> {
    setBusy(true)
    const answer = await after(loyalty.applyToCart(cart.id, body)).finally(() => setBusy(false))
    setStale(null)
    return answer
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
          <CartRewards rewards={rewards} vouchers={vouchers} preview={preview} onApply={apply} />
        </div>
        <div className="stack">
          <PointsToggle
            preview={preview}
            cartTotal={cart.total}
            checkoutRefusal={stale}
            onPreview={(body) => loyalty.previewCart(cart.id, body)}
            onApply={apply}
            onPendingChange={setPending}
          />
          <Problem error={failure} />
          <button
            className="primary"
            aria-disabled={busy || pending}
            onClick={() => pending || change(() => placeOrder(cart).then(setOrder))}
          >
            Pay {money(cart.total, cart.currency_code)}
          </button>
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

function Thanks({ order }: { order: HttpTypes.StoreOrder }): ReactElement {
  return (
    <div className="card narrow">
      <h1>Thank you</h1>
      <p role="status">
        You paid <strong>{money(order.total, order.currency_code)}</strong> for order{" "}
        {order.display_id}.
      </p>
      <a href="#account">See your points</a>
    </div>
  )
}
