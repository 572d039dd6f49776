import type { MedusaContainer } from "@medusajs/framework/types"
import { staffNames } from "../../medusa/staff"
import type { Entry } from "../../modules/loyalty/ledger/entries"
import { type EntryWithOffer, withOffers } from "./entry-offers"
import { type EntryNames, entryNames } from "./entry-names"

export interface StaffEntry extends EntryWithOffer, EntryNames {
  /** The dashboard user or the API key behind `actor_id`. */
  actor_name: string | null
}

/** Names the order, the offer, the reward and the staff member behind each entry. */
export async function staffHistory(
  container: MedusaContainer,
  entries: readonly Entry[]
): Promise<StaffEntry[]> {
  const [described, names, staff] = await Promise.all([
    withOffers(container, entries),
    entryNames(container, entries),
    staffNames(
      container,
      entries.flatMap(({ actor_id }) => actor_id ?? [])
    ),
  ])
  return described.map((entry, at) => ({
    ...entry,
    ...names[at],
    actor_name: staff.get(entry.actor_id ?? "") ?? null,
  }))
}
