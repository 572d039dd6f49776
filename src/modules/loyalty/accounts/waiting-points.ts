import { emailKey } from "../../../core/imports/matching"
import { notFound } from "../../../utils/errors"
import { allOf, type Db, type Page, type Paging, sql } from "../../../utils/sql"
import { type Account, available, readAccounts } from "./accounts"
import { eraseAddresses } from "./erasure"
import { findWaitingKeys, type WaitingKeys, waitingKeys } from "./waiting"

/** The points that wait for one address. */
export interface Waiting extends Pick<Account, "points" | "pending_points" | "next_expiry"> {
  /** Stands in the place of a customer's id on entries and purchases. */
  id: string
  email: string
}

type Row = Pick<Waiting, "id" | "email">

export class WaitingPoints {
  constructor(private readonly db: Db) {}

  /** The address's key, made if it has none. */
  async keyFor(email: string, now: Date): Promise<string> {
    return (await waitingKeys(this.db, [email], now)).get(emailKey(email)) as string
  }

  findKeys(emails: string[]): Promise<WaitingKeys> {
    return findWaitingKeys(this.db, emails)
  }

  /** An erased address is left out. */
  async addressesOf(keys: string[]): Promise<string[]> {
    const rows = await this.db.rows<Row>(sql`
      select email from loyalty_waiting where customer_id = any(${keys})`)
    return rows.map(({ email }) => email)
  }

  async retrieve(id: string, now: Date): Promise<Waiting> {
    const [email] = await this.addressesOf([id])
    if (!email) {
      throw notFound("Waiting address", id)
    }
    return (await this.withPoints([{ id, email }], now))[0]
  }

  /** The addresses that have points, pending or not. `q` is any part of an address. */
  async list(q: string | undefined, paging: Paging, now: Date): Promise<Page<Waiting>> {
    const conditions = allOf(
      q && sql`strpos(email, ${emailKey(q)}) > 0`,
      sql`(points <> 0 or id in (select customer_id from loyalty_purchase where pending_points > 0))`
    )
    const source = sql`(
      select customer_id as id, email, waiting.created_at, ${available(now)} as points
      from loyalty_waiting waiting join loyalty_account account using (customer_id)
    ) waiting where ${conditions}`
    const { rows, count } = await this.db.page<Row>(
      { columns: sql`id, email`, source, tieBreak: "id" },
      paging
    )
    return { rows: await this.withPoints(rows, now), count }
  }

  /** A page of all accounts' keys, each with its address if it waits for one. */
  accountsAfter(after: string, limit: number): Promise<{ id: string; email: string | null }[]> {
    return this.db.rows(sql`
      select customer_id as id, email from loyalty_account left join loyalty_waiting using (customer_id)
      where customer_id > ${after} order by customer_id limit ${limit}`)
  }

  /** Erases addresses that began to wait no later than `by`. Nobody can then claim their points. */
  erase(addresses: { email: string; by: Date }[]): Promise<void> {
    return eraseAddresses(this.db, addresses)
  }

  private async withPoints(rows: Row[], now: Date): Promise<Waiting[]> {
    const accounts = await readAccounts(
      this.db,
      rows.map(({ id }) => id),
      now
    )
    const byId = new Map(accounts.map((account) => [account.customer_id, account]))
    return rows.map((row) => {
      const { points = 0, pending_points = 0, next_expiry = null } = byId.get(row.id) ?? {}
      return { ...row, points, pending_points, next_expiry }
    })
  }
}
