import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { type LoyaltyEvent, LoyaltyEvents } from "../../modules/loyalty/shared/events"
import { loyaltyOf } from "../services"

/** A store without the Index Module still has its key, registered as undefined. */
export function hasIndex(container: MedusaContainer): boolean {
  return container.resolve(Modules.INDEX, { allowUnregistered: true }) !== undefined
}

/**
 * Tells the Index Module, in a store that has it, of rows that were written with SQL. Medusa's
 * generated methods would have sent these events.
 */
export async function reindex(
  container: MedusaContainer,
  entity: "tier.tier" | "loyalty_program.loyalty-account",
  action: "created" | "updated" | "deleted" | "restored",
  ids: string[]
): Promise<void> {
  if (ids.length > 0 && hasIndex(container)) {
    const event = { name: `${entity}.${action}`, data: { id: ids } }
    await container.resolve(Modules.EVENT_BUS).emit(event, { internal: true })
  }
}

/** Keeps the balances in the index in step with the ledger's events. */
export async function reindexAccounts(
  container: MedusaContainer,
  events: readonly LoyaltyEvent[]
): Promise<void> {
  if (!hasIndex(container)) {
    return
  }
  const entity = "loyalty_program.loyalty-account"
  const opened = events.flatMap((it) =>
    it.name === LoyaltyEvents.ACCOUNT_OPENED ? it.data.account_id : []
  )
  await reindex(container, entity, "created", opened)
  const customer_id = events.map((event) => event.data.customer_id)
  const accounts = await loyaltyOf(container).listLoyaltyAccounts(
    { customer_id },
    { select: ["id"] }
  )
  await reindex(
    container,
    entity,
    "updated",
    accounts.map((account) => account.id)
  )
}
