import type { MedusaContainer } from "@medusajs/framework/types"
import { tiersOf } from "../../medusa/services"

/** The earning multiplier of the tier that a customer held at `at`, or 1 without a tier. */
export async function earnMultiplier(
  container: MedusaContainer,
  customerId: string,
  at: Date
): Promise<number> {
  return (await tiersOf(container).heldTiers.tierAt(customerId, at))?.earn_multiplier ?? 1
}
