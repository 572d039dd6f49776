import { LIMITS, tooManyPoints } from "../../../core/limits"
import type { Slice } from "../../../core/slices"
import { invalid, refused } from "../../../utils/errors"
import type { Db } from "../../../utils/sql"
import type { Cause, Entry } from "../ledger/entries"
import { Ledger } from "../ledger/ledger"
import { type Answered, forget, isDone, once } from "../shared/idempotency"
import { currentProgram } from "../shared/programs"
import { type Account, Accounts } from "./accounts"
import { lockHolders } from "./waiting"

export interface Adjustment {
  customer_id: string
  /** Above zero gives points, below zero takes them. */
  points: number
  /** Only staff see it. */
  reason: string
  /** The customer sees it in their history. */
  note?: string | null
  /** By default the program's expiry applies. Null never expires. */
  expires_at?: string | null
  idempotency_key?: string
  actor_id?: string | null
}

export interface Adjusted {
  account: Account
  entry: Entry
  /** The lots that points were taken from. */
  slices: Slice[]
}

const SCOPE = "adjustment"

/** Points given or taken by staff. */
export class Adjustments {
  constructor(private readonly db: Db) {}

  make(adjustment: Adjustment, now: Date): Promise<Answered<Adjusted>> {
    const { idempotency_key: key, actor_id, ...body } = adjustment
    const { customer_id, points, reason, note } = body

    return once(this.db, { scope: SCOPE, key, customer_id, body }, async (db) => {
      const ledger = await Ledger.open(db, customer_id, now)
      const cause: Cause = { type: "adjust", reason, note: note || null, actor_id }
      const written =
        points < 0
          ? await ledger.spend(-points, cause)
          : { entry: await give(db, ledger, adjustment, cause), slices: [] }
      return { ...written, account: await new Accounts(db).read(customer_id, now) }
    })
  }

  isRepeat({ idempotency_key: key }: Adjustment): Promise<boolean> {
    return isDone(this.db, { scope: SCOPE, key })
  }

  /** Corrects an adjustment with its opposite, and frees its key. */
  undo({ entry, slices }: Adjusted, key: string | undefined, now: Date): Promise<void> {
    return this.db.transaction(async (db) => {
      await forget(db, { scope: SCOPE, key })
      const holders = await lockHolders(db, [entry.customer_id], new Date(entry.created_at))
      const ledger = await Ledger.open(db, holders.get(entry.customer_id) as string, now)
      const policy = await currentProgram(db)
      const cause: Cause = { type: "adjust", reference: "entry", reference_id: entry.id }
      await (entry.points < 0
        ? ledger.restore(slices, cause, policy, { extend: false })
        : ledger.collect(entry.points, cause, policy))
    })
  }
}

async function give(
  db: Db,
  ledger: Ledger,
  { points, expires_at }: Adjustment,
  cause: Cause
): Promise<Entry> {
  if (ledger.available + points > LIMITS.points) {
    throw refused(tooManyPoints(ledger.available + points))
  }
  if (expires_at && new Date(expires_at) <= ledger.now) {
    throw invalid(`expires_at: ${expires_at} is in the past.`)
  }
  const lifetime =
    expires_at === undefined
      ? ledger.lifetimeFor(await currentProgram(db), ledger.now)
      : { expires_at: expires_at === null ? null : new Date(expires_at), rolling_days: null }
  return ledger.credit(points, cause, lifetime)
}
