import type { MedusaContainer } from "@medusajs/framework/types"
import { tiersOf } from "../../medusa/services"

/** What a customer's purchase at some time earns, for each point of the program's rate. */
export async function earnMultiplier(
  container: MedusaContainer,
  customerId: string,
  at: Date
): Promise<number> {
  return (await tiersOf(container).heldTiers.tierAt(customerId, at))?.earn_multiplier ?? 1
}
