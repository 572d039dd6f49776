import { NO_PAYMENT, type Payment, pointsOf, rewardPointsOf } from "../../../core/pricing/payment"
import type { Slice } from "../../../core/slices"
import { quickId } from "../../../utils/ids"
import { columnsAndValues, type Db, json, sql } from "../../../utils/sql"
import { Ledger } from "../ledger/ledger"
import { lockOwner } from "../ledger/owners"
import { holdRewards, releaseRewards } from "../rewards/in-purchases"
import { StalePurchase } from "./records"

/** What one try at a checkout has set aside. */
export interface Hold {
  id: string
  cart_id: string
  customer_id: string
  order_id: string | null
  state: "held" | "posted" | "released"
  points: number
  payment: Payment
  slices: Slice[]
}

export type HoldRequest = Pick<Hold, "cart_id" | "customer_id" | "payment">

export class Holds {
  constructor(private readonly db: Db) {}

  /** Takes a hold in the place of any that an earlier try left, and returns its id. */
  async take({ cart_id, customer_id, payment }: HoldRequest, now: Date): Promise<string> {
    await this.releaseOn(cart_id, now)
    return this.db.transaction(async (db) => {
      const ledger = await Ledger.open(db, customer_id, now)
      const points = pointsOf(payment) + rewardPointsOf(payment)
      const id = quickId("lhold")
      if (payment.rewards) {
        await holdRewards(db, ledger, id, payment.rewards)
      }
      const row = {
        id,
        cart_id,
        customer_id,
        state: "held",
        points,
        payment: json(payment),
        slices: json(await ledger.hold(points)),
        created_at: now,
      }
      await db.run(sql`insert into loyalty_hold ${columnsAndValues(row)}`)
      return id
    })
  }

  /**
   * For a checkout attempt that redeems nothing. If an earlier attempt left a hold, this adds an
   * empty one after it. Otherwise the order would be matched to the earlier hold, and pay for
   * rewards that it does not have.
   */
  async takeNothing(cartId: string, now: Date): Promise<void> {
    const id = quickId("lhold")
    const hadEarlier = await this.db.run(sql`
      insert into loyalty_hold (id, cart_id, customer_id, state, points, payment, slices, created_at)
      select ${id}, cart_id, customer_id, 'released', 0, ${json(NO_PAYMENT)}, '[]', ${now}
      from loyalty_hold where cart_id = ${cartId} limit 1`)
    if (hadEarlier) {
      await this.releaseOn(cartId, now)
    }
  }

  /** Releases a hold that an earlier try at this cart's checkout left. */
  async releaseOn(cartId: string, now: Date): Promise<void> {
    const earlier = await this.db.row<Hold>(sql`
      select id from loyalty_hold where cart_id = ${cartId} and state = 'held'`)
    if (earlier) {
      await this.release(earlier.id, now)
    }
  }

  find(holdId: string): Promise<Hold | undefined> {
    return this.db.row(sql`select * from loyalty_hold where id = ${holdId}`)
  }

  /** Returns whether the hold was still open. */
  release(holdId: string, now: Date): Promise<boolean> {
    return this.db.transaction(async (db) => {
      const hold = await new Holds(db).find(holdId)
      if (hold?.state !== "held") {
        return false
      }
      const owner = (await lockOwner(db, "loyalty_hold", holdId)) ?? hold.customer_id
      const ledger = await Ledger.open(db, owner, now)
      const released = await db.run(sql`
        update loyalty_hold set state = 'released' where id = ${holdId} and state = 'held'`)
      if (released) {
        await ledger.release(hold.slices)
      }
      if (released && hold.payment.rewards) {
        await releaseRewards(db, holdId)
      }
      return released > 0
    })
  }

  /** The hold of the checkout attempt that made an order: the cart's last hold before the order. */
  findFor(order: { id: string; cart_id: string; created_at: Date }): Promise<Hold | undefined> {
    return this.db.row(sql`
      select * from loyalty_hold
      where cart_id = ${order.cart_id} and coalesce(order_id, ${order.id}) = ${order.id}
      order by order_id nulls last, created_at <= ${order.created_at} desc, sequence desc limit 1`)
  }

  /** The ids of the open holds taken by `takenBy`, other than `except`. */
  async stale(takenBy: Date, limit: number, except: string[] = []): Promise<string[]> {
    const holds = await this.db.rows<{ id: string }>(sql`
      select id from loyalty_hold
      where state = 'held' and created_at <= ${takenBy} and id <> all(${except})
      order by created_at limit ${limit}`)
    return holds.map(({ id }) => id)
  }
}

/**
 * Marks a hold as posted, and returns its points. A released hold has none, so the caller must take
 * them again. The caller holds the account's lock.
 */
export async function postHold(
  db: Db,
  spender: Ledger,
  holdId: string,
  orderId: string
): Promise<Slice[]> {
  const hold = await db.one<Hold>(sql`select * from loyalty_hold where id = ${holdId}`)
  if (hold.customer_id !== spender.customerId) {
    // A merge has moved the hold since the order's spender was read from it.
    throw new StalePurchase(orderId)
  }
  await db.run(sql`
    update loyalty_hold set state = 'posted', order_id = ${orderId} where id = ${holdId}`)
  if (hold.payment.rewards) {
    await releaseRewards(db, holdId)
  }
  return hold.state === "held" ? hold.slices : []
}
