import type { Lifetime } from "../../../core/expiry"
import { quickId } from "../../../utils/ids"
import { type Db, insertingAll, json, sql } from "../../../utils/sql"
import { type LoyaltyEvent, LoyaltyEvents } from "../shared/events"
import { queueing } from "../shared/outbox"
import { type AccountRow, applyMovement } from "./account-row"
import { type Cause, lotOwnerOf } from "./entries"
import { Ledger } from "./ledger"

/**
 * Many accounts, locked for the length of a transaction. Points that only add a lot are written
 * for all of them in a few statements. Anything else goes through the account's own `Ledger`.
 */
export class Ledgers {
  private readonly opened = new Map<string, Ledger>()
  private lots: object[] = []
  private entries: object[] = []
  private events: LoyaltyEvent[] = []
  private readonly credited = new Set<AccountRow>()
  /** The balances that new accounts were written with, before their points were credited. */
  private readonly forecast = new Map<AccountRow, number>()

  private constructor(
    private readonly db: Db,
    private readonly accounts: ReadonlyMap<string, AccountRow>,
    private readonly now: Date
  ) {}

  /**
   * Locks the accounts in the order of their ids, does the work, and writes what it left. A new
   * account that ends with its `likelyBalances` is written once, and any other twice.
   */
  static async with<Result>(
    transaction: Db,
    customerIds: readonly string[],
    now: Date,
    work: (ledgers: Ledgers) => Promise<Result>,
    likelyBalances: ReadonlyMap<string, number> = new Map()
  ): Promise<Result> {
    const ids = [...new Set(customerIds)].sort()
    const newIds = ids.map(() => quickId("lacc"))
    const balances = ids.map((id) => likelyBalances.get(id) ?? 0)
    const accounts = await transaction.rows<AccountRow>(sql`
      insert into loyalty_account (id, customer_id, balance, created_at, updated_at)
      select *, ${now}::timestamptz, ${now}::timestamptz
      from unnest(${newIds}::text[], ${ids}::text[], ${balances}::bigint[])
      on conflict (customer_id) do update set updated_at = excluded.updated_at
      returning id, customer_id, balance, held, debt, shortfall, last_active_at`)
    const ledgers = new Ledgers(
      transaction,
      new Map(accounts.map((it) => [it.customer_id, it])),
      now
    )

    const isNew = new Set(newIds)
    const known: string[] = []
    for (const account of accounts) {
      const { id, customer_id, balance } = account
      if (isNew.has(id)) {
        const data = { account_id: id, customer_id }
        ledgers.events.push({ name: LoyaltyEvents.ACCOUNT_OPENED, data })
        ledgers.forecast.set(account, balance)
        account.balance = 0
      } else {
        known.push(customer_id)
      }
    }
    const expiring = await transaction.rows<{ customer_id: string }>(sql`
      select distinct customer_id from loyalty_lot
      where customer_id = any(${known}) and remaining > 0 and expires_at <= ${now}`)
    for (const { customer_id } of expiring) {
      await ledgers.of(customer_id)
    }

    const result = await work(ledgers)
    await ledgers.flush([...ledgers.forecast.keys()])
    return result
  }

  available(customerId: string): number {
    const { balance, held } = this.account(customerId)
    return this.opened.get(customerId)?.available ?? balance - held
  }

  async of(customerId: string): Promise<Ledger> {
    const account = this.account(customerId)
    if (this.credited.has(account) || this.forecast.get(account)) {
      await this.flush([account])
    }
    this.forecast.delete(account)
    const ledger = this.opened.get(customerId) ?? (await Ledger.open(this.db, customerId, this.now))
    this.opened.set(customerId, ledger)
    return ledger
  }

  /** As `Ledger.credit`. */
  async credit(
    customerId: string,
    points: number,
    cause: Cause,
    lifetime: Lifetime
  ): Promise<void> {
    const account = this.account(customerId)
    const hasEnded = lifetime.expires_at !== null && lifetime.expires_at <= this.now
    if (this.opened.has(customerId) || account.debt > 0 || hasEnded) {
      await (await this.of(customerId)).credit(points, cause, lifetime)
      return
    }
    const { row, event } = applyMovement(account, { points }, cause, this.now)
    this.lots.push({
      id: quickId("llot"),
      customer_id: customerId,
      remaining: points,
      purchase_id: lotOwnerOf(cause),
      ...lifetime,
    })
    this.entries.push(row)
    this.events.push(event)
    this.credited.add(account)
  }

  private account(customerId: string): AccountRow {
    const account = this.accounts.get(customerId)
    if (!account) {
      throw new Error(`The account of ${customerId} is not among those that were locked.`)
    }
    return account
  }

  /** Writes the credits so far, and the true balances of their accounts and of `others`. */
  private async flush(others: AccountRow[]): Promise<void> {
    if (this.entries.length > 0) {
      await this.db.run(sql`
        with lots as (${insertingAll("loyalty_lot", this.lots)})
        ${insertingAll("loyalty_entry", this.entries)}`)
    }
    const balances: Record<string, number> = {}
    for (const account of new Set([...this.credited, ...others])) {
      if (this.forecast.get(account) !== account.balance) {
        balances[account.id] = account.balance
      }
      this.forecast.delete(account)
    }
    const ids = Object.keys(balances)
    if (ids.length > 0) {
      await this.db.run(sql`
        update loyalty_account set balance = (${json(balances)} ->> id)::bigint
        where id = any(${ids})`)
    }
    if (this.events.length > 0) {
      await this.db.run(queueing(...this.events))
    }
    this.lots = []
    this.entries = []
    this.events = []
    this.credited.clear()
  }
}
