import type { MedusaContainer } from "@medusajs/framework/types"
import { CustomerFinder } from "../../medusa/internals/customer-finder"
import type { ImportRecord } from "../../modules/loyalty/imports/records"

const IDLE_MS = 60_000

const kept = new Map<string, { finder: CustomerFinder; position: number; end: NodeJS.Timeout }>()

/**
 * A finder may scan all customers once, so it is kept from one batch of an import to the next. An
 * import that starts over gets a new one, since customers have registered meanwhile.
 */
export function finderFor(
  container: MedusaContainer,
  { id, position }: ImportRecord
): CustomerFinder {
  const last = kept.get(id)
  clearTimeout(last?.end)
  const finder = last && last.position < position ? last.finder : new CustomerFinder(container)
  kept.set(id, { finder, position, end: setTimeout(() => kept.delete(id), IDLE_MS).unref() })
  return finder
}
