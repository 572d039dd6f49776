import { PointsBalance, PointsToggle } from "medusa-plugin-loyalty/react"
import type { ReactElement } from "react"
import { applyPoints, previewPoints } from "./actions"
import { headers, loyalty, sdk } from "./medusa"

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<{ cart: string }>
}): Promise<ReactElement> {
  const { cart: id } = await searchParams
  const [{ cart }, { preview }, balance] = await Promise.all([
    sdk.store.cart.retrieve(id, {}, headers),
    loyalty.getCartPreview(id),
    loyalty.getBalance(),
  ])
  return (
    <main>
      <h1>Medusa charges {cart.total}.</h1>
      <PointsToggle
        preview={preview}
        cartTotal={cart.total}
        onPreview={previewPoints.bind(null, id)}
        onApply={applyPoints.bind(null, id)}
      />
      <PointsBalance balance={balance} />
    </main>
  )
}
