import { toNumber } from "../../../core/decimal"
import { explainEarning } from "../../../core/explain-earning"
import { passedOn } from "../../../core/offers/offer-terms"
import { type OrderResult, orderResultOf } from "../../../core/orders/order-result"
import { divideDue, fitPaidPart, releaseDate, releasedPoints } from "../../../core/orders/release"
import type { OrderState } from "../../../core/orders/types"
import { pointsIn, takePoints } from "../../../core/slices"
import { tierOrderOf } from "../../../core/tiers/basis"
import { type Db, sql } from "../../../utils/sql"
import type { EntryType } from "../../../wire/points"
import type { Cause } from "../ledger/entries"
import type { Ledger, Policy } from "../ledger/ledger"
import { admitted } from "../offers/tallies"
import { giveBackRewards } from "../rewards/giving-back"
import { useRewards } from "../rewards/in-purchases"
import { postHold } from "./holds"
import { PurchaseAwards } from "./purchase-awards"
import { type Facts, type PurchaseRecord, saveRecord } from "./records"

export interface Circumstances {
  now: Date
  /** The checkout's hold. Set only when the order is first recorded. */
  hold_id?: string
  /** Who caused this change. */
  actor_id?: string | null
  /** What staff gave as their reason. */
  reason?: string
}

export type OpenLedgers = ReadonlyMap<string | null, Ledger>

/** One change of a purchase. The caller has locked the accounts, the purchase and its offers. */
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
    const result = orderResultOf(state)
    const transferred = record.customer_id !== customer_id
    const joins = transferred || this.isNew

    await this.pay()
    if (!this.isNew && !record.state.canceled && (transferred || state.canceled)) {
      await this.withdrawActivity()
    }
    // Spent points come back first, so that taking back earned ones can draw on them.
    await this.spendUpTo(Math.min(result.points_spent, record.spent_limit ?? Infinity))
    await this.giveBackRewards(result)
    this.notePayment(state, paid_at)
    if (transferred) {
      await this.passTo(customer_id)
    }
    if (joins && !state.canceled) {
      await this.owner?.noteActivity(record.occurred_at, record.terms.time_zone)
    }
    record.offers = transferred ? passedOn(record.offers, offers) : (offers ?? record.offers)
    record.state = state
    record.spend = result.spend
    record.uncounted_spend = result.spend - result.tier_spend
    await this.noteGoods(result.lines.length > 0, joins)

    // A barred purchase can hold offers: its former owner's, or those of an undone first order.
    const earnable = record.terms.barred ? { lines: [], shipping: [] } : result
    const multiplying = await this.awards.settle(earnable, joins)
    record.explanation = customer_id ? explainEarning(earnable, record.terms, multiplying) : []
    const points = pointsIn(record.explanation)
    const counted = tierOrderOf(result, state.currency.code, record.terms, multiplying?.multipliers)
    record.uncounted_points = Math.max(points - counted.points, 0)
    record.uncounted_order = record.bought && counted.orders === 0
    return this.earn(points)
  }

  /** Releases the pending points and awards that are due, without recalculating the order. */
  async releaseOnly(): Promise<PurchaseRecord> {
    const { record } = this
    await this.spendUpTo(record.spent_limit ?? record.spent_points)
    await this.awards.release()
    return this.earn(record.earned_points + record.pending_points)
  }

  /** When goods are added to a paid order, the points for the paid part keep their release date. */
  private notePayment(state: OrderState, paidAt: Date | null): void {
    const { record } = this
    const { paid_at, release_at, earned_points, pending_points } = record
    if (!paid_at) {
      record.paid_at = paidAt
    } else if (release_at && !state.canceled && (!paidAt || state.paid > record.state.paid)) {
      const part = {
        points: earned_points + pending_points,
        paid: Math.min(moneyHeld(record.state), toNumber(record.spend)),
      }
      record.paid_parts = [...record.paid_parts, { ...part, release_at: release_at.toISOString() }]
      record.paid_at = paidAt
    }
    record.release_at = releaseDate(record.terms, record.occurred_at, record.paid_at)
  }

  /** An order that regains bought goods is not the first order if another has taken its place. */
  private async noteGoods(bought: boolean, joins: boolean): Promise<void> {
    const { record } = this
    const { id: purchase_id, customer_id, offers, state } = record
    if (bought && !record.bought && !joins && offers && customer_id) {
      const buyer = { customer_id, purchase_id, currency_code: state.currency.code }
      record.offers = { ...offers, offer_terms: await admitted(this.db, offers.offer_terms, buyer) }
    }
    record.bought = bought
  }

  /** Brings the purchase's own points to what is due, and saves it. */
  private async earn(due: number): Promise<PurchaseRecord> {
    const { record } = this
    const { now } = this.circumstances
    const parts = record.paid_parts.map((part) => fitPaidPart(part, due, moneyHeld(record.state)))
    const released = parts.length > 0 ? releasedPoints(parts, now) : record.earned_points
    const { earned, pending } = divideDue(due, released, record.release_at, now)
    record.paid_parts = parts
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
    const held =
      hold_id && record.order_id ? await postHold(db, spender, hold_id, record.order_id) : []
    const { rewards = [] } = record.payment
    const occasion = { ...this.occasion, occurred_at: record.occurred_at }
    record.slices = await useRewards(db, spender, rewards, { held, policy, occasion })
    record.spent_points = pointsIn(record.slices)
    if (record.spent_points > 0) {
      await spender.post(record.slices, this.cause("redeem"))
    }
  }

  private async giveBackRewards({ rewardShare }: OrderResult): Promise<void> {
    const { db, record, policy, occasion } = this
    const ledger = this.ledgers.get(record.spender_id)
    const uses = record.payment.rewards
    if (ledger && uses) {
      const rewards = await giveBackRewards({ db, ledger, policy, occasion }, uses, rewardShare)
      record.payment = { ...record.payment, rewards }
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
    await this.earnUpTo(0)
    await this.awards.withdraw()
    this.record.customer_id = customerId
    this.record.reversed_points = 0
  }

  /**
   * A cancelled or transferred order no longer postpones the expiry of its former owner's points.
   */
  private async withdrawActivity(): Promise<void> {
    const { id, customer_id, terms } = this.record
    const latest = await this.db.row<{ occurred_at: Date }>(sql`
      select occurred_at from loyalty_purchase
      where customer_id = ${customer_id} and id <> ${id} and state -> 'canceled' = 'false'
      order by occurred_at desc limit 1`)
    await this.owner?.resetActivity(latest?.occurred_at ?? null, terms.time_zone)
  }

  private async earnUpTo(points: number): Promise<void> {
    const { record, owner } = this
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

  private get owner(): Ledger | undefined {
    return this.ledgers.get(this.record.customer_id)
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
      reason: type === "restore" ? this.circumstances.reason : undefined,
      occurred_at: this.isNew && type !== "restore" ? occurred_at : undefined,
      idempotency_key: `${order_id ?? id}:${revision}:${++this.entries}`,
    }
  }
}

function moneyHeld({ paid, refunded }: OrderState): number {
  return toNumber(paid - refunded)
}
