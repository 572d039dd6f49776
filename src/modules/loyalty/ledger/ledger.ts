import { latest } from "../../../core/calendar"
import { extendedForReturn, type Lifetime, lifetimeOf } from "../../../core/expiry"
import type { Program } from "../../../core/program"
import { insufficientPoints } from "../../../core/refusal"
import { pointsIn, type Slice, takePoints } from "../../../core/slices"
import { refused } from "../../../utils/errors"
import type { Db, Sql } from "../../../utils/sql"
import { type AccountRow, appendEntry, lockAccount, saving } from "./account-row"
import { type Cause, type Entry, lotOwnerOf, type Movement } from "./entries"
import { Lots } from "./lots"

/** The parts of today's program that the ledger follows. */
export type Policy = Pick<Program, "allow_negative_balance" | "expiry" | "time_zone">

/** One customer's account, locked for the length of a transaction, with nothing expired in it. */
export class Ledger {
  /** Points written off since the ledger was opened. */
  expired = 0
  private readonly lots: Lots

  private constructor(
    private readonly db: Db,
    private readonly account: AccountRow,
    readonly now: Date
  ) {
    this.lots = new Lots(db, account.customer_id)
  }

  /** To avoid deadlocks, lock accounts before anything else, and several in the order of their ids. */
  static async open(transaction: Db, customerId: string, now: Date): Promise<Ledger> {
    const ledger = new Ledger(transaction, await lockAccount(transaction, customerId, now), now)
    await ledger.expireDue()
    return ledger
  }

  get customerId(): string {
    return this.account.customer_id
  }

  /** What can be spent. Below zero while there is a debt. */
  get available(): number {
    return this.account.balance - this.account.held
  }

  lifetimeFor(rules: Pick<Program, "expiry" | "time_zone">, earnedAt: Date): Lifetime {
    return lifetimeOf(rules, earnedAt, this.account.last_active_at)
  }

  /** Adds points. `returning` of them were taken back earlier, and so may repay a shortfall. */
  async credit(points: number, cause: Cause, lifetime: Lifetime, returning = 0): Promise<Entry> {
    const ended = this.hasEnded(lifetime)
    const repaid = ended ? 0 : Math.min(returning, this.account.shortfall)
    const left = points - repaid - (ended ? 0 : this.repayDebt(points - repaid))
    const lot = { ...lifetime, purchase_id: lotOwnerOf(cause) }
    const creating = left > 0 ? this.lots.creating(left, lot) : undefined
    const entry = await this.append(
      { points: points - repaid, shortfall: -repaid },
      cause,
      creating
    )
    if (ended) {
      await this.expireDue()
    }
    return entry
  }

  /** Takes points, and refuses if the customer has too few. */
  async spend(points: number, cause: Cause): Promise<{ entry: Entry; slices: Slice[] }> {
    const slices = await this.takeAvailable(points)
    return { slices, entry: await this.append({ points: -points }, cause) }
  }

  /** Takes points that are owed, whether or not the customer still has them. */
  async collect(points: number, cause: Cause, policy: Policy): Promise<Slice[]> {
    return this.takeOwed(points, 0, cause, policy)
  }

  /** Takes back earned points, from their own lots first. Any that have expired are waived. */
  async reverse(points: number, cause: Cause, policy: Policy): Promise<void> {
    const owner = lotOwnerOf(cause)
    const waived = owner ? await this.lots.waive(points, owner) : 0
    await this.takeOwed(points - waived, waived, cause, policy)
  }

  /** Gives spent points back with their old expiry. `extend` gives them at least 30 days. */
  async restore(
    slices: readonly Slice[],
    cause: Cause,
    policy: Policy,
    { extend }: { extend: boolean }
  ): Promise<void> {
    const { repaid, left } = this.repayAll(slices)
    const lots = await this.lots.find(left)
    const unchanged: Slice[] = []
    for (const slice of left) {
      const lot = lots.get(slice.lot_id)
      const old = lot ?? this.lifetimeFor(policy, this.now)
      const lifetime = extend ? extendedForReturn(old, this.now) : old
      if (lot && lifetime.expires_at?.getTime() === lot.expires_at?.getTime()) {
        unchanged.push(slice)
      } else {
        const purchase_id = lot?.purchase_id ?? null
        await this.db.run(this.lots.creating(slice.points, { ...lifetime, purchase_id }))
      }
    }
    await this.lots.refill(unchanged)
    await this.append({ points: pointsIn(slices) - repaid, shortfall: -repaid }, cause)
    await this.expireDue()
  }

  /** Sets points aside for a checkout. That writes no entry, so a failed payment leaves no trace. */
  async hold(points: number): Promise<Slice[]> {
    const slices = await this.takeAvailable(points)
    this.account.held += points
    await this.db.run(saving(this.account))
    return slices
  }

  async post(held: readonly Slice[], cause: Cause): Promise<void> {
    this.account.held -= pointsIn(held)
    await this.append({ points: -pointsIn(held) }, cause)
  }

  async release(held: readonly Slice[]): Promise<void> {
    this.account.held -= pointsIn(held)
    const { repaid, left } = this.repayAll(held)
    await this.lots.refill(left)
    if (repaid > 0) {
      await this.append({ points: -repaid, shortfall: -repaid }, { type: "reverse" })
    } else {
      await this.db.run(saving(this.account))
    }
    await this.expireDue()
  }

  /** Takes over another account's lots, held points, debt and shortfall, and leaves it empty. */
  async absorb(other: Ledger, cause: Cause): Promise<void> {
    const { account } = this
    const { balance, held, debt, shortfall, last_active_at } = other.account
    await other.lots.moveTo(this.customerId)
    Object.assign(other.account, { held: 0, debt: 0, last_active_at: null })
    account.held += held
    account.debt += debt
    account.debt -= account.debt > 0 ? pointsIn(await this.lots.take(account.debt)) : 0
    account.last_active_at = last_active_at
      ? latest(last_active_at, account.last_active_at)
      : account.last_active_at

    if (balance === 0 && shortfall === 0) {
      await this.db.run(saving(other.account))
      await this.db.run(saving(account))
    } else {
      await other.append({ points: -balance, shortfall: -shortfall }, cause)
      await this.append({ points: balance, shortfall }, cause)
    }
  }

  /** A purchase postpones the expiry of points that expire through inactivity. */
  async noteActivity(at: Date, timeZone: string): Promise<void> {
    this.account.last_active_at = latest(at, this.account.last_active_at)
    await this.lots.postpone(at, timeZone, this.now, saving(this.account))
  }

  /**
   * Recalculates expiry by inactivity when a purchase stops counting. `at` is the latest one left.
   */
  async resetActivity(at: Date | null, timeZone: string): Promise<void> {
    this.account.last_active_at = at
    await this.db.run(saving(this.account))
    await this.lots.unpostpone(at, timeZone, this.now)
    await this.expireDue()
  }

  private async takeAvailable(points: number): Promise<Slice[]> {
    if (points > Math.max(this.available, 0)) {
      throw refused(insufficientPoints(points, this.available))
    }
    return this.lots.take(points)
  }

  private async takeOwed(
    points: number,
    waived: number,
    cause: Cause,
    policy: Policy
  ): Promise<Slice[]> {
    const owner = cause.type === "reverse" ? lotOwnerOf(cause) : cause.lot_owner_id
    const slices = await this.lots.take(points, owner)
    const missing = points - pointsIn(slices)
    const shortfall = policy.allow_negative_balance ? 0 : missing
    this.account.debt += missing - shortfall
    await this.append({ points: shortfall - points, shortfall, waived }, cause)
    return missing > 0 ? [...slices, { lot_id: null, points: missing }] : slices
  }

  /** Points that come back repay the shortfall, then the debt. The caller writes the entry. */
  private repayAll(slices: readonly Slice[]): { repaid: number; left: Slice[] } {
    const repaid = Math.min(pointsIn(slices), this.account.shortfall)
    const used = repaid + this.repayDebt(pointsIn(slices) - repaid)
    return { repaid, left: takePoints(slices, used).left }
  }

  private repayDebt(points: number): number {
    const repaid = Math.min(points, this.account.debt)
    this.account.debt -= repaid
    return repaid
  }

  private hasEnded({ expires_at }: Lifetime): boolean {
    return expires_at !== null && expires_at <= this.now
  }

  private async expireDue(): Promise<void> {
    for (const { points, expires_at } of await this.lots.expire(this.now)) {
      await this.append({ points: -points }, { type: "expire", occurred_at: expires_at })
      this.expired += points
    }
  }

  private append(movement: Movement, cause: Cause, lot?: Sql): Promise<Entry> {
    return appendEntry(this.db, this.account, movement, cause, this.now, lot)
  }
}
