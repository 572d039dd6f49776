import { refusal } from "../../../core/refusal"
import { refused } from "../../../utils/errors"
import type { Db } from "../../../utils/sql"
import type { Purchase } from "../../../wire/points"
import { type Answered, forget, once } from "../shared/idempotency"
import { purchaseOf, requireRecord, untilFresh } from "./records"
import { settle } from "./settle"

export interface Restoration {
  purchase_id: string
  points: number
  reason: string
  idempotency_key?: string
  actor_id?: string | null
}

const SCOPE = "restoration"

/** Spent points that staff give back by hand. A later return counts them as already back. */
export class Restorations {
  constructor(private readonly db: Db) {}

  /** Also returns the purchase's previous `spent_limit`, for `undo`. */
  give(
    { idempotency_key: key, actor_id, ...body }: Restoration,
    now: Date
  ): Promise<Answered<{ purchase: Purchase; earlier_limit: number | null }>> {
    const { purchase_id, points, reason } = body
    return once(this.db, { scope: SCOPE, key, customer_id: null, body }, (db) =>
      untilFresh(async () => {
        const record = await requireRecord(db, purchase_id)
        if (points > record.spent_points) {
          const message = `${points} points cannot be given back: only ${record.spent_points} are still spent on the purchase.`
          throw refused(refusal("restoration_exceeds_purchase", message))
        }
        const limited = { ...record, spent_limit: record.spent_points - points }
        const after = await settle(db, limited, record, { now, actor_id, reason })
        return { purchase: purchaseOf(after), earlier_limit: record.spent_limit }
      })
    )
  }

  /** Takes the points again, and frees the key. */
  async undo(restoration: Restoration, earlierLimit: number | null, now: Date): Promise<void> {
    await this.db.transaction(async (db) => {
      await forget(db, { scope: SCOPE, key: restoration.idempotency_key })
      await untilFresh(async () => {
        const record = await requireRecord(db, restoration.purchase_id)
        const spent_limit = earlierLimit ?? record.spent_points + restoration.points
        await settle(db, { ...record, spent_limit }, record, { now })
      })
    })
  }
}
