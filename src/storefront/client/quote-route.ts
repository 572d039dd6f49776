import type { LoyaltyAction } from "./action"
import type { ProductsData } from "./page-data"
import type { Outcome } from "./refusals"
import type { QuoteQuery } from "./types"

/**
 * A GET route handler for `ProductPoints`. Next.js queues a server action with the page's
 * navigations, and can lose either when both start at once. A plain request stays out of that queue.
 */
export function createQuoteRoute(action: LoyaltyAction): (request: Request) => Promise<Response> {
  return async (request) => {
    const query = new URL(request.url).searchParams
    const country_code = query.get("country_code")
    const outcome = await action("loadProducts", {
      region_id: query.get("region_id") ?? "",
      variant_id: query.getAll("variant_id"),
      ...(country_code && { country_code }),
    })
    // A signed-in customer's quote is their own.
    return Response.json(outcome, { headers: { "cache-control": "private, no-store" } })
  }
}

/** Asks the route that `createQuoteRoute` has made. */
export async function fetchQuotes(
  url: string,
  { variant_id, ...place }: QuoteQuery
): Promise<Outcome<ProductsData>> {
  const query = new URLSearchParams(place)
  for (const id of [variant_id].flat()) query.append("variant_id", id)
  const response = await fetch(`${url}${url.includes("?") ? "&" : "?"}${query}`)
  if (!response.ok) throw new Error(`The quotes at ${url} answered ${response.status}.`)
  return (await response.json()) as Outcome<ProductsData>
}
