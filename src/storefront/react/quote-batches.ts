import {
  isRefused,
  type LoyaltyAction,
  type PointsName,
  type ProductsData,
  type QuoteQuery,
  type VariantQuote,
} from "../client"
import { fetchQuotes } from "../client/quote-route"
import { settle } from "../client/settle"

/** The most that the route takes. */
const BATCH_SIZE = 100
/** Long enough for all the parts of a grid to ask. */
const GATHER_MS = 10

type Place = Omit<QuoteQuery, "variant_id">

/** The action, or the address of a route from `createQuoteRoute`. */
type Source = LoyaltyAction | string

interface Batch {
  ids: Set<string>
  answer: Promise<ProductsData | null>
}

export interface Quoted {
  quote: VariantQuote
  name?: PointsName
}

// By place and not by action, since a page may get a new copy of its server action for each part.
const gathering = new Map<string, Batch>()

/**
 * One variant's quote, fetched together with the others that are asked for at the same moment. Null
 * if there is none, or the request fails. Nothing is kept, as a sign-in or an order changes it.
 */
export async function quoteOf(
  source: Source,
  place: Place,
  variantId: string
): Promise<Quoted | null> {
  const key = JSON.stringify(place)
  const open = gathering.get(key)
  const batch = open && open.ids.size < BATCH_SIZE ? open : startBatch(source, place, key)
  batch.ids.add(variantId)
  const data = await batch.answer
  const quote = data?.variants?.find(({ variant_id }) => variant_id === variantId)
  return quote ? { quote, name: data?.program?.points_name } : null
}

function startBatch(source: Source, place: Place, key: string): Batch {
  const ids = new Set<string>()
  async function send(): Promise<ProductsData | null> {
    await new Promise((resolve) => setTimeout(resolve, GATHER_MS))
    if (gathering.get(key)?.ids === ids) gathering.delete(key)
    const query = { ...place, variant_id: [...ids] }
    const outcome = await settle<ProductsData>(() =>
      typeof source === "string" ? fetchQuotes(source, query) : source("loadProducts", query)
    )
    return isRefused(outcome) ? null : outcome
  }
  const batch = { ids, answer: send() }
  gathering.set(key, batch)
  return batch
}
