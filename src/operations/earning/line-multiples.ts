import type { MedusaContainer } from "@medusajs/framework/types"
import { MedusaError } from "@medusajs/framework/utils"
import type { Line } from "../../core/basket"
import { toNumber } from "../../core/decimal"
import { checkMultiples, type LineMultiples } from "../../core/earning"
import type { ProductFacts } from "../../core/product-rules"
import { loadProductFacts } from "../../medusa/products/product-facts"

export interface EarningLine extends Pick<Line, "product_id" | "variant_id" | "sku"> {
  /** The key for the line's multiple. A cart's line and its order's line have different ids. */
  id: string
  quantity: number
  /** Null for a custom item, a deleted product, or a till's product that the store lacks. */
  product: ProductFacts | null
}

export interface EarningMultiplesInput {
  /** Null for a guest's order, and in the quote for a new member. */
  customer_id: string | null
  currency_code: string
  sales_channel_id: string | null
  /** When the purchase was made, in ISO 8601. In a preview it is now. */
  occurred_at: string
  lines: EarningLine[]
}

type Handler = (container: MedusaContainer, input: EarningMultiplesInput) => Promise<unknown>

let handler: Handler | undefined

/** Called once the store has a handler on the earning hook. Until then nothing is asked or read. */
export function askForMultiplesWith(given: Handler): void {
  handler = given
}

/** The store's earning multiples for some lines. `linesOf` runs only if there is a handler. */
export async function askForMultiples(
  container: MedusaContainer,
  purchase: Omit<EarningMultiplesInput, "lines" | "occurred_at"> & { occurred_at: Date },
  linesOf: () => readonly Line[]
): Promise<LineMultiples> {
  const asked = handler ? linesOf() : []
  if (!handler || asked.length === 0) {
    return {}
  }
  const facts = await loadProductFacts(
    container,
    asked.map((line) => line.product_id)
  )
  const lines = asked.map(({ id, product_id, variant_id, sku, quantity }) => ({
    id,
    product_id,
    variant_id,
    sku,
    quantity: toNumber(quantity),
    product: facts.get(product_id ?? "") ?? null,
  }))
  const { customer_id, currency_code, sales_channel_id } = purchase
  const occurred_at = purchase.occurred_at.toISOString()
  const input = { customer_id, currency_code, sales_channel_id, occurred_at, lines }
  const answer = (await handler(container, input)) ?? {}

  const fault = checkMultiples(answer, asked)
  if (fault) {
    const message = `The store's setEarningMultiples hook gave a bad answer: ${fault}`
    throw new MedusaError(MedusaError.Types.UNEXPECTED_STATE, message)
  }
  return answer as LineMultiples
}
