import type { MedusaContainer } from "@medusajs/framework/types"
import { loyaltyOf } from "../../medusa/services"
import { awardTiers } from "./tier-awards"

/** Rechecks the awards that several orders earned together, after one of the orders has changed. */
export async function releaseAwards(
  container: MedusaContainer,
  customerIds: string[]
): Promise<number> {
  const { awards, purchases } = loyaltyOf(container)
  const waiting = customerIds.length > 0 ? await awards.waiting(customerIds, new Date()) : []
  let released = 0
  for (const id of new Set(waiting.flatMap((row) => row.purchase_id ?? []))) {
    released += await purchases.release(id, new Date())
  }
  for (const id of new Set(waiting.flatMap((row) => (row.purchase_id ? [] : row.customer_id)))) {
    released += await awardTiers(container, id)
  }
  return released
}
