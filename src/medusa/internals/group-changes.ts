import type { GroupCustomerPair, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { messageOf } from "../../utils/errors"
import { waitAtMost } from "../../utils/wait"
import { loggerOf } from "../services"

/** The event bus blocks while Redis is down, and the store's request must not. */
const PATIENCE_MS = 2_000

export interface GroupWatcher {
  /** Called before customers leave groups, since Medusa then deletes every trace of their stay. */
  leaving(container: MedusaContainer, pairs: GroupCustomerPair[]): Promise<void>
  /** Called after customers have joined or left groups. */
  moved(container: MedusaContainer, pairs: GroupCustomerPair[]): Promise<void>
  deleted(container: MedusaContainer, groupIds: string[]): Promise<void>
}

type Method = (given: unknown, ...rest: unknown[]) => Promise<unknown>

/**
 * Tells `watcher` of changes to customer groups, by wrapping the Customer module's methods. Their
 * workflows have no hook, and their events name only a row that may be gone.
 */
export function watchCustomerGroups(container: MedusaContainer, watcher: GroupWatcher): void {
  const customers = container.resolve<Record<string, Method>>(Modules.CUSTOMER)
  const tell = async (what: keyof GroupWatcher, given: unknown): Promise<void> => {
    const told = watcher[what](container, [given].flat() as never[]).catch((error: unknown) => {
      loggerOf(container).warn(`Loyalty could not follow a customer group: ${messageOf(error)}`)
    })
    await waitAtMost(PATIENCE_MS, told, undefined)
  }
  const wrap = (name: string, after: keyof GroupWatcher, before?: keyof GroupWatcher): void => {
    const original = customers[name].bind(customers)
    customers[name] = async (given, ...rest) => {
      await (before && tell(before, given))
      const result = await original(given, ...rest)
      await tell(after, given)
      return result
    }
  }

  wrap("addCustomerToGroup", "moved")
  wrap("removeCustomerFromGroup", "moved", "leaving")
  wrap("softDeleteCustomerGroups", "deleted")
}
