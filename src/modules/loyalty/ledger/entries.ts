import type { Basis } from "../../../core/reports/statement"
import { sql, type Sql } from "../../../utils/sql"
import type { Entry as WireEntry, EntryType } from "../../../wire/points"

export const ENTRY_TYPES = [
  "earn",
  "redeem",
  "restore",
  "reverse",
  "expire",
  "adjust",
] as const satisfies readonly EntryType[]

/** Why an entry is written. */
export interface Cause {
  type: EntryType
  order_id?: string | null
  purchase_id?: string | null
  /** Any other cause of the entry, such as `"redemption"`. `reference_id` is its id. */
  reference?: string | null
  reference_id?: string | null
  /** What the entry's lots belong to, if not to the purchase: an import or an award. */
  lot_owner_id?: string
  /** For staff. */
  reason?: string | null
  /** For the customer. */
  note?: string | null
  actor_id?: string | null
  /** By default, when the entry is written. */
  occurred_at?: Date
  /** By default, the entry's id. */
  idempotency_key?: string
}

/** Taking points back starts with the lots of whatever gave them. */
export function lotOwnerOf(cause: Cause): string | null {
  return cause.lot_owner_id ?? cause.purchase_id ?? null
}

/** An entry's change to the balance. The change that was due is `points - shortfall - waived`. */
export interface Movement {
  points: number
  /** Points that could not be taken. Negative when an earlier shortfall is repaid. */
  shortfall?: number
  /** Points that were not taken since they had expired. */
  waived?: number
}

/** What a customer's history looks up for an entry. */
type Names = "offer" | "reward" | "order_display_id" | "external_id"

export interface Entry extends Omit<WireEntry, Names | "occurred_at">, Required<Movement> {
  customer_id: string
  reason: string | null
  actor_id: string | null
  occurred_at: Date
  created_at: Date
}

/** The column that dates an entry. */
export const DATED_BY: Record<Basis, Sql> = {
  occurred: sql`occurred_at`,
  recorded: sql`created_at`,
}

export const ENTRY_COLUMNS = sql`
  id, customer_id, type, points, balance_after, shortfall, waived, order_id, purchase_id,
  reference, reference_id, reason, note, actor_id, occurred_at, created_at`
