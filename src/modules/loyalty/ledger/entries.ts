import type { EntryType } from "../../../core/entry-types"
import { sql } from "../../../utils/sql"

/** Why an entry is written. */
export interface Cause {
  type: EntryType
  order_id?: string | null
  purchase_id?: string | null
  /** The kind of any other thing behind it, such as `"redemption"`, and that thing's id. */
  reference?: string | null
  reference_id?: string | null
  /** What its lots belong to, if not to the purchase: an import, say. */
  lot_owner_id?: string
  reason?: string | null
  actor_id?: string | null
  /** By default, when it is written. */
  occurred_at?: Date
  /** By default, the entry's id. */
  idempotency_key?: string
}

/** Taking points back starts with the lots of whatever gave them. */
export function lotOwnerOf(cause: Cause): string | null {
  return cause.lot_owner_id ?? cause.purchase_id ?? null
}

/** What an entry does. It stands for `points - shortfall - waived` points. */
export interface Movement {
  points: number
  /** Points that could not be taken, or, below zero, such points repaid. */
  shortfall?: number
  /** Points that were not taken since they had expired. */
  waived?: number
}

export interface Entry extends Required<Movement> {
  id: string
  customer_id: string
  type: EntryType
  balance_after: number
  order_id: string | null
  purchase_id: string | null
  reference: string | null
  reference_id: string | null
  reason: string | null
  actor_id: string | null
  occurred_at: Date
  created_at: Date
}

export const ENTRY_COLUMNS = sql`
  id, customer_id, type, points, balance_after, shortfall, waived, order_id, purchase_id,
  reference, reference_id, reason, actor_id, occurred_at, created_at`
