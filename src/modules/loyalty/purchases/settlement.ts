import { earnedPoints } from "../../../core/earning"
import { passedOn } from "../../../core/offers/claims"
import { divideDue, releaseDate } from "../../../core/orders/release"
import { standingOf } from "../../../core/orders/standing"
import { pointsIn, takePoints } from "../../../core/slices"
import { type Db, sql } from "../../../utils/sql"
import { postHold } from "../holds"
import type { Cause, EntryType } from "../ledger/entries"
import { Ledger, type Policy } from "../ledger/ledger"
import { lockOffersOf, PurchaseAwards, referrersIn } from "../offers/purchase-awards"
import { currentProgram } from "../programs"
import { returnRewards, useRewards } from "../rewards/in-purchases"
import { type Facts, type PurchaseRecord, saveRecord, StalePurchase } from "./records"

export interface Circumstances {
  now: Date
  /** The checkout's hold, the first time that its order is seen. */
  hold_id?: string
  /** Who caused this change. */
  actor_id?: string | null
}

type OpenLedgers = ReadonlyMap<string | null, Ledger>

/** Brings the ledger in line with a purchase's new facts, by writing only the difference. */
export function settle(
  outer: Db,
  before: PurchaseRecord,
  facts: Facts,
  circumstances: Circumstances
): Promise<PurchaseRecord> {
  return outer.transaction(async (db) => {
    const customers = [before.customer_id, before.spender_id, facts.customer_id]
    const referrers = referrersIn(before.offers, facts.offers)
    const ledgers = await openLedgers(db, [...customers, ...referrers], circumstances.now)
    await checkFresh(db, before)
    await lockOffersOf(db, before.payment, before.offers, facts.offers)
    const policy = await currentProgram(db)
    return new Settlement(db, ledgers, policy, before, circumstances).apply(facts)
  })
}

/** Locks accounts in the order of their ids. */
export async function openLedgers(
  db: Db,
  customerIds: (string | null)[],
  now: Date
): Promise<OpenLedgers> {
  const ledgers = new Map<string | null, Ledger>()
  for (const id of new Set(customerIds.filter((it) => it !== null).sort())) {
    ledgers.set(id, await Ledger.open(db, id, now))
  }
  return ledgers
}

async function checkFresh(db: Db, { id, order_id, revision }: PurchaseRecord): Promise<void> {
  const stored = await db.row<{ revision: number }>(sql`
    select revision from loyalty_purchase
    where ${order_id ? sql`order_id = ${order_id}` : sql`id = ${id}`} for update`)
  if ((stored?.revision ?? 0) !== revision) {
    throw new StalePurchase(order_id ?? id)
  }
}

/** One change of a purchase. The caller holds the locks of its accounts, itself and its offers. */
export class Settlement {
  private readonly record: PurchaseRecord
  private entries = 0

  constructor(
    private readonly db: Db,
    private readonly ledgers: OpenLedgers,
    private readonly policy: Policy,
    before: PurchaseRecord,
    private readonly circumstances: Circumstances
  ) {
    this.record = { ...before, revision: before.revision + 1 }
  }

  private get isNew(): boolean {
    return this.record.revision === 1
  }

  async apply({ customer_id, state, paid_at, offers }: Facts): Promise<PurchaseRecord> {
    const { record } = this
    const standing = standingOf(state)

    // Spent points come back first, so that taking back earned ones can draw on them.
    await this.pay()
    await this.spendUpTo(standing.points_spent)
    if (standing.undone) {
      await this.returnRewards()
    }
    const transferred = record.customer_id !== customer_id
    await this.passTo(customer_id)
    record.offers = transferred ? passedOn(record.offers, offers) : (offers ?? record.offers)

    record.state = state
    record.spend = standing.spend
    record.paid_at ??= paid_at
    record.release_at = releaseDate(record.terms, record.occurred_at, record.paid_at)

    const multipliers = await this.awards.settle(standing, transferred || this.isNew)
    const due = customer_id ? earnedPoints(standing, record.terms, multipliers) : 0
    const { now } = this.circumstances
    const { earned, pending } = divideDue(due, record.earned_points, record.release_at, now)
    record.pending_points = pending
    await this.earnUpTo(earned)

    record.awards = await saveRecord(this.db, record, now)
    return record
  }

  /** Posts the checkout's hold and uses the rewards, the first time that the order is seen. */
  private async pay(): Promise<void> {
    const { db, record, policy } = this
    const { hold_id } = this.circumstances
    const spender = this.ledgers.get(record.spender_id)
    if (!this.isNew || !spender) {
      return
    }
    const held = hold_id && record.order_id ? await postHold(db, hold_id, record.order_id) : []
    const { rewards = [] } = record.payment
    const occasion = { ...this.occasion, occurred_at: record.occurred_at }
    record.slices = await useRewards(db, spender, rewards, { held, policy, occasion })
    record.spent_points = pointsIn(record.slices)
    if (record.spent_points > 0) {
      await spender.post(record.slices, this.cause("redeem"))
    }
  }

  private async returnRewards(): Promise<void> {
    const spender = this.ledgers.get(this.record.spender_id)
    if (spender && this.record.payment.rewards) {
      await returnRewards(this.db, spender, { policy: this.policy, occasion: this.occasion })
    }
  }

  private async spendUpTo(points: number): Promise<void> {
    const { record, policy } = this
    const spender = this.ledgers.get(record.spender_id)
    const more = points - record.spent_points
    if (!spender || more === 0) {
      return
    }
    if (more > 0) {
      const taken = await spender.collect(more, this.cause("redeem"), policy)
      record.slices = [...record.slices, ...taken]
    } else {
      // Had the order been smaller, the points that last longest would not have been spent.
      const { taken: kept, left: returned } = takePoints(record.slices, points)
      await spender.restore(returned, this.cause("restore"), policy, { extend: true })
      record.slices = kept
    }
    record.spent_points = points
  }

  private async passTo(customerId: string | null): Promise<void> {
    const { record } = this
    const transferred = record.customer_id !== customerId
    if (transferred) {
      await this.earnUpTo(0)
      await this.awards.withdraw()
      record.customer_id = customerId
      record.reversed_points = 0
    }
    if (transferred || this.isNew) {
      await this.ledgers.get(customerId)?.noteActivity(record.occurred_at, record.terms.time_zone)
    }
  }

  private async earnUpTo(points: number): Promise<void> {
    const { record } = this
    const owner = this.ledgers.get(record.customer_id)
    const more = points - record.earned_points
    if (!owner || more === 0) {
      return
    }
    if (more > 0) {
      const returning = Math.min(more, record.reversed_points)
      const lifetime = owner.lifetimeFor(record.terms, record.occurred_at)
      await owner.credit(more, this.cause("earn"), lifetime, returning)
      record.reversed_points -= returning
    } else {
      await owner.reverse(-more, this.cause("reverse"), this.policy)
      record.reversed_points -= more
    }
    record.earned_points = points
  }

  private get awards(): PurchaseAwards {
    const { db, ledgers, policy, record } = this
    const occurred_at = this.isNew ? record.occurred_at : undefined
    const occasion = { ...this.occasion, occurred_at, now: this.circumstances.now }
    return new PurchaseAwards(db, ledgers, policy, record, occasion)
  }

  private get occasion(): Pick<Cause, "order_id" | "actor_id"> & { purchase_id: string } {
    const { id, order_id } = this.record
    return { order_id, purchase_id: id, actor_id: this.circumstances.actor_id }
  }

  private cause(type: EntryType): Cause {
    const { id, order_id, revision, occurred_at } = this.record
    return {
      type,
      ...this.occasion,
      occurred_at: this.isNew && type !== "restore" ? occurred_at : undefined,
      idempotency_key: `${order_id ?? id}:${revision}:${++this.entries}`,
    }
  }
}
