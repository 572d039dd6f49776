import { countUp, type Decimal, NOISE, sum } from "../../../core/decimal"
import type { Earnable } from "../../../core/earning"
import type { OfferMultipliers } from "../../../core/explain-earning"
import { type Backing, backingOf, bothOf } from "../../../core/offers/backing"
import { awardsOf, type OfferTerms, type PurchaseOffers } from "../../../core/offers/offer-terms"
import {
  type AwardPlan,
  type Due,
  planAwards,
  type Stamp,
  type Tally,
} from "../../../core/offers/plan-awards"
import type { Payment } from "../../../core/pricing/payment"
import { type Db, sql } from "../../../utils/sql"
import type { Ledger, Policy } from "../ledger/ledger"
import { type AwardRow, awardRows, newAward, recountAwards, saveAward } from "../offers/award-rows"
import { type Giving, lockListings, reduceAward, setAward } from "../offers/giving"
import { addStamps, filledCards, filledOn, removeStamps } from "../offers/stamps"
import { admitted, type Buyer, talliesOf, waitingBoost } from "../offers/tallies"
import { outstandingStamps } from "./outstanding"
import type { PurchaseRecord } from "./records"

type Offers = PurchaseOffers | null | undefined

/** The referrers who get an award from a purchase. */
export function referrersIn(...all: Offers[]): string[] {
  return all
    .flatMap((offers) => offers?.offer_terms ?? [])
    .flatMap((offer) => offer.referrer_id ?? [])
}

/** Locks a purchase's offers, and then the rewards that it awards or buys. */
export async function lockOffersOf(db: Db, payment: Payment, ...all: Offers[]): Promise<void> {
  const offer_terms = all.flatMap((offers) => offers?.offer_terms ?? [])
  const awarded = offer_terms.flatMap(awardsOf).flatMap((award) => award.reward_id ?? [])
  const paid = (payment.rewards ?? []).filter((use) => use.buys).map((use) => use.reward.id)
  if (offer_terms.length > 0) {
    await lockListings(
      db,
      offer_terms.map((offer) => offer.offer_id),
      [...awarded, ...paid]
    )
  }
}

/** Updates a purchase's awards to match its state, as part of its settlement. */
export class PurchaseAwards {
  constructor(
    private readonly db: Db,
    private readonly ledgers: ReadonlyMap<string | null, Ledger>,
    private readonly policy: Policy,
    private readonly record: PurchaseRecord,
    private readonly occasion: Giving["cause"] & { now: Date }
  ) {}

  /** Takes everything back from the purchase's owner, before it passes to another. */
  async withdraw(): Promise<void> {
    await this.settle({ lines: [], shipping: [] }, false)
  }

  /** Gives the pending awards that are due, without recalculating any. */
  async release(): Promise<void> {
    for (const row of await awardRows(
      this.db,
      sql`purchase_id = ${this.record.id} and times > 0`
    )) {
      const giving = this.givingTo(row)
      if (giving) {
        await setAward(giving, row, row.times - row.owed, this.backing)
      }
    }
  }

  /** `joins` is true when the purchase is new, or has just been transferred to this customer. */
  async settle(earnable: Earnable, joins: boolean): Promise<OfferMultipliers | undefined> {
    const { db, record } = this
    const { id: purchase_id, customer_id, terms } = record
    if (!record.offers || !customer_id) {
      return undefined
    }
    const buyer = { customer_id, purchase_id, currency_code: record.state.currency.code }
    const isNew = record.revision === 1
    const touching = sql`purchase_id = ${purchase_id} or used_by = ${purchase_id}`
    const all = isNew ? [] : await awardRows(db, touching)
    const rows = all.filter((row) => row.purchase_id === purchase_id)
    const boost = joins
      ? await waitingBoost(db, customer_id)
      : all.find((row) => row.purchase_id !== purchase_id && row.customer_id === customer_id)

    const stamped = isNew ? [] : await removeStamps(db, purchase_id)
    const known = joins
      ? await admitted(db, record.offers.offer_terms, buyer)
      : record.offers.offer_terms
    const tallies = await this.tallies(known, buyer, rows, stamped)
    const tallyOf = (offer: OfferTerms): Tally => tallies.get(offer.offer_id) as Tally
    // An order placed while an offer was at its limit does not get the offer later.
    const offer_terms = known.filter(
      (offer) => tallyOf(offer).left > 0 || tallyOf(offer).stamped > 0n
    )
    const offers = (record.offers = { ...record.offers, offer_terms })

    const input = { ...buyer, earnable, terms, offers, boost: boost?.award.multiplier }
    const plan = planAwards({ ...input, boost_offer_id: boost?.offer_id }, tallyOf)
    await addStamps(db, { purchase_id, customer_id }, plan.stamps)
    await this.write(rows, plan, known, tallies)
    if (boost) {
      await saveAward(db, { ...boost, used_by: plan.uses_boost ? purchase_id : null })
    }
    const shrunk = stamped.filter(({ offer_id, amount }) =>
      plan.stamps.every((stamp) => stamp.offer_id !== offer_id || stamp.amount < amount)
    )
    for (const stamp of shrunk) {
      await this.coverCard(customer_id, stamp)
    }
    return plan
  }

  private async tallies(
    offer_terms: OfferTerms[],
    buyer: Buyer,
    rows: AwardRow[],
    stamps: Stamp[]
  ): Promise<Map<string, Tally>> {
    const tallies = await talliesOf(this.db, offer_terms, { ...buyer, at: this.record.occurred_at })
    for (const { offer_id, referrer_id = buyer.customer_id } of offer_terms) {
      const tally = tallies.get(offer_id) as Tally
      const own = rows.find(
        (row) => row.offer_id === offer_id && row.customer_id === referrer_id && row.counted
      )
      const hasFriends = rows.some((it) => it.offer_id === offer_id && !it.counted && it.times > 0)
      tally.left += own?.times || Number(hasFriends)
      tally.held = own ? own.times - own.owed : 0
      tally.stamped = stamps.find((stamp) => stamp.offer_id === offer_id)?.amount ?? 0n
    }
    return tallies
  }

  private async write(
    rows: AwardRow[],
    { dues, stamps }: AwardPlan,
    offer_terms: OfferTerms[],
    tallies: ReadonlyMap<string, Tally>
  ): Promise<void> {
    const { id, customer_id } = this.record
    const isSame = (a: Due, b: Due): boolean =>
      a.offer_id === b.offer_id && a.customer_id === b.customer_id && a.key === b.key
    const added = dues
      .filter((due) => !rows.some((row) => isSame(row, due)))
      .map((due) => newAward(due, id, this.occasion.now))

    for (const row of [...rows, ...added]) {
      // What an earlier owner could not give back is left to the sweep.
      const giving = offer_terms.some((it) => it.offer_id === row.offer_id) && this.givingTo(row)
      if (giving) {
        const due = dues.find((it) => isSame(it, row))
        if (due && row.times === 0) {
          Object.assign(row, { award: due.award, step: due.step })
        }
        if (
          row.award.multiplier &&
          row.customer_id === customer_id &&
          (!row.used_by || row.used_by === id)
        ) {
          row.used_by = due ? id : null
        }
        const stamp = stamps.find((it) => it.offer_id === row.offer_id)
        const backing =
          due && stamp
            ? await this.cardBacking(due, stamp, tallies.get(row.offer_id) as Tally)
            : this.backing
        await setAward(giving, row, due?.times ?? 0, backing)
      }
    }
  }

  private get backing(): Backing {
    return { release_at: this.record.release_at, paid: this.record.paid_at !== null }
  }

  /** A card's award also waits for the other orders whose stamps it needs. */
  private async cardBacking(due: Due, stamp: Stamp, { filled }: Tally): Promise<Backing> {
    const { now } = this.occasion
    const owner = { purchase_id: this.record.id, customer_id: due.customer_id }
    const others = await outstandingStamps(this.db, stamp, owner, now)
    const total = (stamps: readonly { amount: Decimal }[]): Decimal =>
      sum(stamps.map((it) => it.amount))
    const missing = BigInt(due.times) * due.step - stamp.amount - (filled - total(others))
    const ofOthers = backingOf(others, (counted) => total(counted) + NOISE >= missing, now)
    return bothOf(this.backing, ofOthers)
  }

  /** Takes back a stamp card's latest awards, if its remaining stamps no longer cover them. */
  private async coverCard(customerId: string, { offer_id, card }: Stamp): Promise<void> {
    const filled = filledOn(await filledCards(this.db, customerId), offer_id, card)
    const rows = await awardRows(
      this.db,
      sql`customer_id = ${customerId} and offer_id = ${offer_id} and key = ${card} and times > 0`
    )
    let missing = rows.reduce((rest, row) => rest - BigInt(row.owed) * row.step, -filled) - NOISE
    // A multiplier is part of another order's points, so it stays, and the card goes negative.
    for (const row of rows.filter(({ award }) => !award.multiplier)) {
      const giving = this.givingTo(row)
      if (giving && missing > 0n) {
        const times = Math.min(countUp(missing, row.step), row.times - row.owed)
        await reduceAward(giving, row, times)
        await recountAwards(this.db, row.purchase_id as string)
        missing -= BigInt(times) * row.step
      }
    }
  }

  private givingTo({ customer_id }: AwardRow): Giving | undefined {
    const { db, policy, record } = this
    const { now: _, ...occasion } = this.occasion
    const { terms, occurred_at, state } = record
    const ledger = this.ledgers.get(customer_id)
    const purchase = { terms, occurred_at, currency_code: state.currency.code }
    // A referrer's history does not name the friend's order.
    const cause = customer_id === record.customer_id ? occasion : { actor_id: occasion.actor_id }
    return ledger && { db, ledger, policy, cause, purchase }
  }
}
