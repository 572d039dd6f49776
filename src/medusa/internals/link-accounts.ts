import type { MedusaContainer } from "@medusajs/framework/types"
import { ContainerRegistrationKeys, Modules } from "@medusajs/framework/utils"
import { LOYALTY_MODULE } from "../../modules/loyalty"
import { type LoyaltyEvent, LoyaltyEvents } from "../../modules/loyalty/shared/events"
import { quickId } from "../../utils/ids"
import { insertingAll, sql } from "../../utils/sql"
import { hasIndex } from "./index-events"
import { storeDb } from "./store-db"

/** The name that Medusa gives the table of `links/account-customer.ts`. */
export const ACCOUNT_LINK_TABLE = "customer_customer_loyalty_program_loyalty_account"

/** This many new accounts mean an import, where an entity for each link would fill the heap. */
const BULK = 20

/**
 * Links new accounts to their customers. The link is outside the ledger's transaction, so it is
 * made when the outbox is sent, and retried with it. `link.create` would refuse a retried batch,
 * and reads the whole table to do so. An account never changes customer, so an upsert is safe.
 */
export async function linkOpenedAccounts(
  container: MedusaContainer,
  events: readonly LoyaltyEvent[]
): Promise<void> {
  const opened = events.flatMap((it) => (it.name === LoyaltyEvents.ACCOUNT_OPENED ? it.data : []))
  // The Index Module learns of a link only from the event of the link's module.
  if (opened.length >= BULK && !hasIndex(container)) {
    const rows = opened.map(({ customer_id, account_id }) => ({
      id: quickId("link"),
      customer_id,
      loyalty_account_id: account_id,
    }))
    await storeDb(container).run(
      sql`${insertingAll(ACCOUNT_LINK_TABLE, rows)} on conflict do nothing`
    )
  } else if (opened.length > 0) {
    const links = container
      .resolve(ContainerRegistrationKeys.LINK)
      .getLinkModule(Modules.CUSTOMER, "customer_id", LOYALTY_MODULE, "loyalty_account_id")
    if (!links) {
      throw new Error("The link between customers and loyalty accounts is not loaded.")
    }
    await links.create(opened.map((it): [string, string] => [it.customer_id, it.account_id]))
  }
}
