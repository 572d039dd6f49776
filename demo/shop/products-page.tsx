import type { HttpTypes } from "@medusajs/types"
import { ProductPoints } from "medusa-plugin-loyalty-storefront/react"
import { type ReactElement, useRef, useState } from "react"
import { addToCart } from "./cart"
import { Problem, useLoaded, Waiting } from "./loading"
import { loyalty, money, sdk } from "./medusa"

interface Shelf {
  region: HttpTypes.StoreRegion
  products: HttpTypes.StoreProduct[]
}

async function loadShelf(): Promise<Shelf> {
  const [region] = (await sdk.store.region.list()).regions
  if (!region) throw new Error("This store has no region yet. Add one in the dashboard.")
  const fields = "title,description,variants.title,*variants.calculated_price"
  return {
    region,
    ...(await sdk.store.product.list({ region_id: region.id, fields, order: "title" })),
  }
}

export function ProductsPage(): ReactElement {
  const { data, error } = useLoaded(loadShelf)
  const [added, setAdded] = useState("")
  const [failure, setFailure] = useState<unknown>()
  // One after the other, so that two quick clicks do not make two carts.
  const queue = useRef(Promise.resolve())
  if (!data) return <Waiting error={error} />
  const { region, products } = data

  function add(variantId: string, name: string): void {
    setAdded("")
    setFailure(undefined)
    queue.current = queue.current
      .then(() => addToCart(region, variantId))
      .then(() => setAdded(name), setFailure)
  }

  return (
    <>
      <h1>Coffee and gear</h1>
      <Problem error={failure} />
      <ul className="products">
        {products.map(({ id, title, description, variants }) => (
          <li key={id} className="card">
            <h2>{title}</h2>
            <p className="muted">{description}</p>
            {variants?.map((variant) => {
              const kind = variants.length > 1 ? variant.title : ""
              const name = `${title} ${kind}`.trim()
              return (
                <div key={variant.id} className="row variant">
                  <span>
                    <strong>
                      {money(
                        variant.calculated_price?.calculated_amount ?? 0,
                        region.currency_code
                      )}
                    </strong>{" "}
                    <span className="muted">{kind}</span>
                  </span>
                  <button aria-label={`Add to cart: ${name}`} onClick={() => add(variant.id, name)}>
                    Add to cart
                  </button>
                  <ProductPoints
                    action={loyalty}
                    regionId={region.id}
                    variantId={variant.id}
                    explain
                  />
                </div>
              )
            })}
          </li>
        ))}
      </ul>
      <div role="status">
        {added && (
          <p className="toast">
            Added {added}. <a href="#checkout">Go to the cart</a>
          </p>
        )}
      </div>
    </>
  )
}
