import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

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
  if (ids.length > 0 && container.hasRegistration(Modules.INDEX)) {
    const event = { name: `${entity}.${action}`, data: { id: ids } }
    await container.resolve(Modules.EVENT_BUS).emit(event, { internal: true })
  }
}
