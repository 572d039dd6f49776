import { JoinPrompt, ProductPoints } from "medusa-plugin-loyalty-storefront/next"
import type { ReactElement } from "react"
import { loyalty } from "../../lib/loyalty"
import { sdk } from "../../lib/medusa"

/** A guest's cart. Its lines stand in for a grid of products. */
export default async function Page(props: {
  searchParams: Promise<{ cart: string }>
}): Promise<ReactElement> {
  const { cart } = await sdk.store.cart.retrieve((await props.searchParams).cart)
  return (
    <main>
      <h1>Your cart</h1>
      {cart.items?.map(({ id, variant_id }) => (
        <ProductPoints
          key={id}
          quoteUrl="/api/loyalty-quote"
          regionId={cart.region_id!}
          variantId={variant_id}
        />
      ))}
      <JoinPrompt action={loyalty} cart={cart} joinUrl="/account" />
    </main>
  )
}
