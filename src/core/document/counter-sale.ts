import type { DocumentEntry, OrderDocument, RedeemedEntry } from "../../wire/documents"
import type { Level } from "../../wire/rewards"
import { decimal, type Decimal, sum, toNumber } from "../decimal"
import { POINTS } from "../pricing/types"

/** A sale as staff enter it: its amount, and only those of its products that matter. */
export interface CounterSale {
  currency_code: string
  amount: number
  /** Each is a part of the amount. */
  products: { variant_id: string; amount: number; value: number }[]
  rewards: { entry: DocumentEntry; level: Level | null }[]
  /** Without an amount, as many as possible. */
  points: { amount?: number } | null
}

export interface PricedSale<Preview> {
  preview: Preview
  /** One for each of the sale's rewards. Null for a product's discount, in a sale that lists none. */
  rewards: (RedeemedEntry | null)[]
  points: RedeemedEntry | null
}

/** What is left of a sale's amount beside its listed products. */
export function unlistedValue({
  amount,
  products,
}: Pick<CounterSale, "amount" | "products">): Decimal {
  return decimal(amount) - sum(products.map(({ value }) => decimal(value)))
}

/**
 * Previews a sale as an order document. Only the server knows which products a discount covers, so
 * one that is refused on a product is tried on the next, the dearest first.
 */
export async function priceSale<Preview extends { order: OrderDocument }>(
  sale: CounterSale,
  previewOf: (order: OrderDocument) => Promise<Preview>
): Promise<PricedSale<Preview>> {
  const products = [...sale.products].sort((a, b) => b.value - a.value)
  let places = sale.rewards.map(({ level }): Place => (level === "product" ? 0 : "order"))
  for (;;) {
    const preview = await previewOf(orderOf({ ...sale, products }, places))
    const resultsOn = (place: Place): RedeemedEntry[] =>
      (place === "order" ? preview.order : products[place] && preview.order.products?.[place])
        ?.redemptions_result?.redeemed ?? []
    const rewards = places.map(
      (place, at) =>
        resultsOn(place)[places.slice(0, at).filter((it) => it === place).length] ?? null
    )
    const next = places.map((place, at) =>
      place !== "order" && products[place + 1] && rewards[at]?.error_code === "product_not_in_order"
        ? place + 1
        : place
    )
    if (next.every((place, at) => place === places[at])) {
      return {
        preview,
        rewards,
        points: resultsOn("order").find(({ id }) => id === POINTS) ?? null,
      }
    }
    places = next
  }
}

/** The order, or the index of a product. */
type Place = "order" | number

function orderOf(sale: CounterSale, places: Place[]): OrderDocument {
  const { currency_code, amount, products, rewards, points } = sale
  const entriesOn = (place: Place): DocumentEntry[] =>
    rewards.filter((_, at) => places[at] === place).map(({ entry }) => entry)
  const redeem = [...entriesOn("order"), ...(points ? [{ reward_id: POINTS, ...points }] : [])]
  // Beside listed products, the rest needs a line too: a document takes what has none for a tip.
  const rest = unlistedValue(sale)
  const lines = [
    ...products.map((product, at) => ({ ...product, redeem: entriesOn(at) })),
    ...(rest > 0n ? [{ value: toNumber(rest) }] : []),
  ]
  return { currency_code, products: lines, value: amount, redeem }
}
