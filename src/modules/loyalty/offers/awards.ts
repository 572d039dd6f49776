import type { Earnable } from "../../../core/earning"
import type { Backing } from "../../../core/offers/backing"
import { SIGNUP_KEY } from "../../../core/offers/offer-terms"
import {
  type AwardInput,
  type AwardPlan,
  planAwards,
  type Tally,
} from "../../../core/offers/plan-awards"
import type { Offer } from "../../../core/offers/types"
import { type Db, sql, type Sql } from "../../../utils/sql"
import type { Award, GivenAward } from "../../../wire/offers"
import { notPaidElsewhere } from "../accounts/paid-elsewhere"
import { Ledger } from "../ledger/ledger"
import { lockOwner } from "../ledger/owners"
import { type Answered, forget, once } from "../shared/idempotency"
import { currentProgram } from "../shared/programs"
import { type AwardRow, awardRows, givenAwards, newAward } from "./award-rows"
import { offersIn } from "./catalogue"
import { type Giving, lockListings, reduceAward, setAward } from "./giving"
import { type Filled, filledCards } from "./stamps"
import { admitted, talliesOf, waitingBoost } from "./tallies"

/** Something other than a purchase that offers pay for, such as a birthday. */
export interface Occasion {
  customer_id: string
  /** An offer pays a customer once for each key. */
  key: string
  /** The offers that the customer is eligible for. `give` checks their limits. */
  offers: { id: string; award: Award }[]
  /** For an award that orders have earned together. */
  backing?: Backing
  actor_id?: string | null
}

export interface Action {
  customer_id: string
  key: string
  idempotency_key: string
}

export class Awards {
  constructor(private readonly db: Db) {}

  cards(customerId: string): Promise<Filled[]> {
    return filledCards(this.db, customerId)
  }

  /** Says what an order would be given if it were placed now. It writes nothing. */
  async forecaster(input: Omit<AwardInput, "earnable">): Promise<(order: Earnable) => AwardPlan> {
    const offer_terms = await admitted(this.db, input.offers.offer_terms, input)
    const [tallies, waiting] = await Promise.all([
      talliesOf(this.db, offer_terms, input),
      waitingBoost(this.db, input.customer_id),
    ])
    const boost = waiting && { boost: waiting.award.multiplier, boost_offer_id: waiting.offer_id }
    return (earnable) =>
      planAwards(
        { ...input, ...boost, earnable, offers: { ...input.offers, offer_terms } },
        (offer) => tallies.get(offer.offer_id) as Tally
      )
  }

  /** Gives an occasion's awards, and returns the new ones. */
  async give(occasion: Occasion, now: Date): Promise<GivenAward[]> {
    const { customer_id, key, offers, backing, actor_id = null } = occasion
    if (offers.length === 0) {
      return []
    }
    return this.db.transaction(async (db) => {
      const ledger = await Ledger.open(db, customer_id, now)
      const rewardIds = offers.flatMap(({ award }) => award.reward_id ?? [])
      // A welcome bonus pays once for an address, which the account's lock does not cover.
      await lockListings(
        db,
        offers.map(({ id }) => id),
        rewardIds,
        { alone: key === SIGNUP_KEY }
      )
      const giving = { db, ledger, policy: await currentProgram(db), cause: { actor_id } }
      const known = await awardRows(db, sql`customer_id = ${customer_id} and key = ${key}`)
      const unpaid = await notPaidElsewhere(db, occasion)
      const left = await offersIn(db).timesLeft(
        unpaid.map(({ id }) => id),
        customer_id,
        now
      )

      const ids: string[] = []
      for (const { id: offer_id, award } of unpaid) {
        const due = { offer_id, customer_id, key, award, times: 1, step: 0n, counted: true }
        const row = known.find((it) => it.offer_id === offer_id) ?? newAward(due, null, now)
        if (row.owed > 0) {
          await setAward(giving, row, 1, backing)
        } else if (row.times === 0 && left.get(offer_id)) {
          await setAward(giving, { ...row, award, actor_id, created_at: now }, 1, backing)
          ids.push(row.id)
        }
      }
      return givenAwards(db, sql`won.id = any(${ids})`)
    })
  }

  /** Gives the awards of an action once for each idempotency key. */
  report(action: Action, occasion: Occasion, now: Date): Promise<Answered<GivenAward[]>> {
    const { idempotency_key: key, ...body } = action
    const request = { scope: "action", key, customer_id: body.customer_id, body }
    return once(this.db, request, (db) => new Awards(db).give(occasion, now))
  }

  /** Undoes an action that was rolled back, and frees its idempotency key. */
  async withdraw(ids: string[], key: string, now: Date): Promise<void> {
    for (const id of ids) {
      await this.reduce(sql`id = ${id}`, 1, now)
    }
    await forget(this.db, { scope: "action", key })
  }

  async takeBack(customerId: string, offerId: string, key: string, now: Date): Promise<void> {
    const where = sql`customer_id = ${customerId} and offer_id = ${offerId} and key = ${key}`
    await this.reduce(sql`${where} and times > owed`, 1, now)
  }

  /** The tier and stamp card awards that depend on unpaid orders, or are pending and now due. */
  waiting(customerIds: string[], now: Date): Promise<AwardRow[]> {
    return awardRows(
      this.db,
      sql`customer_id = any(${customerIds}) and (purchase_id is null or step > 0)
        and (unpaid or (given < times and release_at <= ${now}))`
    )
  }

  /** The customers who have a pending award that is due and belongs to no purchase. */
  async dueForRelease(now: Date, limit: number, except: string[]): Promise<string[]> {
    const rows = await this.db.rows<{ customer_id: string }>(sql`
      select distinct customer_id from loyalty_award
      where given < times and release_at <= ${now} and purchase_id is null
        and customer_id <> all(${except})
      limit ${limit}`)
    return rows.map((row) => row.customer_id)
  }

  /**
   * Updates an award with the state of its orders. Returns how many of its `times` that released.
   */
  release(id: string, backing: Backing, now: Date): Promise<number> {
    return this.change(sql`id = ${id}`, now, async (giving, row) => {
      const before = row.given
      await setAward(giving, row, row.times - row.owed, backing)
      return row.given - before
    })
  }

  /** The ids of awards that could not be taken back when they were in use, and now can. */
  async reclaimable(limit: number, except: string[]): Promise<string[]> {
    const rows = await this.db.rows<{ id: string }>(sql`
      select id from loyalty_award
      where owed > 0 and id <> all(${except}) and (
        (award -> 'multiplier' is not null and used_by is null) or exists (
          select from loyalty_voucher
          where redemption_id = any(redemption_ids) and used_at is null and hold_id is null
        )
      )
      limit ${limit}`)
    return rows.map(({ id }) => id)
  }

  reclaim(id: string, now: Date): Promise<number> {
    return this.reduce(sql`id = ${id} and owed > 0`, 0, now)
  }

  /**
   * When the customer's first till purchase, or first order placed from `since` on, was recorded.
   */
  async firstShopped(customerId: string, since: Date): Promise<Date | null> {
    const { at } = await this.db.one<{ at: Date | null }>(sql`
      select min(created_at) as at from loyalty_purchase
      where customer_id = ${customerId} and (order_id is null or occurred_at >= ${since})`)
    return at
  }

  /** By purchase: the offers whose multipliers it earned with. */
  async multipliersOn(purchaseIds: string[]): Promise<{ used_by: string; offer_id: string }[]> {
    return this.db.rows(sql`
      select used_by, offer_id from loyalty_award where used_by = any(${purchaseIds}) and times > 0
      order by (award ->> 'multiplier')::numeric desc`)
  }

  /** The texts of offers, deleted ones too. */
  async texts(offerIds: string[]): Promise<Offer[]> {
    const rows = await this.db.rows<{ id: string; definition: Offer }>(sql`
      select id, definition from loyalty_offer where id = any(${offerIds})`)
    return rows.map(({ id, definition }) => ({ ...definition, id }))
  }

  /** Lowers an award's `times`, and returns by how many. */
  private reduce(where: Sql, by: number, now: Date): Promise<number> {
    return this.change(where, now, async (giving, row) => {
      const before = row.times
      await reduceAward(giving, row, Math.min(by, row.times - row.owed))
      return before - row.times
    })
  }

  /** Works on one award under its locks. Returns 0 if there is none. */
  private async change(
    where: Sql,
    now: Date,
    work: (giving: Giving, row: AwardRow) => Promise<number>
  ): Promise<number> {
    const [found] = await awardRows(this.db, where)
    if (!found) {
      return 0
    }
    return this.db.transaction(async (db) => {
      const owner = (await lockOwner(db, "loyalty_award", found.id)) ?? found.customer_id
      const ledger = await Ledger.open(db, owner, now)
      await lockListings(db, [found.offer_id], [])
      const [row] = await awardRows(db, where)
      return row ? work({ db, ledger, policy: await currentProgram(db), cause: {} }, row) : 0
    })
  }
}
