import type { RewardTerms } from "../../../core/rewards/types"
import { type Db, sql } from "../../../utils/sql"

/** What an entry is about. */
export interface EntrySubject {
  id: string
  order_id: string | null
  external_id: string | null
  reward: RewardTerms | null
}

/** A purchase that has gone to another customer, as with a transferred order, is left out. */
export function entrySubjects(db: Db, entryIds: string[]): Promise<EntrySubject[]> {
  return db.rows(sql`
    select entry.id, purchase.order_id, purchase.external_id, redemption.reward
    from loyalty_entry entry
    left join loyalty_purchase purchase
      on purchase.id = entry.purchase_id and purchase.customer_id = entry.customer_id
    left join loyalty_redemption redemption
      on entry.reference = 'redemption' and redemption.id = entry.reference_id
    where entry.id = any(${entryIds})`)
}
