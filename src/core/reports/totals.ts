import type { EntryType } from "../../wire/points"
import { type Decimal, sum } from "../decimal"
import type { Moved, Movement } from "./statement"

// What a total can be about, beside a type of entry and the id of an offer or a reward. The summary
// stores these names.

/** `customers` have a balance above zero, and `points` are the balances below it. */
export const BALANCES = "balances"
export const EXPIRING = "expiring"
export const PENDING = "pending"
/** The registered buyers include the redeemers. */
export const REGISTERED = "registered"
export const REDEEMERS = "redeemers"
export const GUESTS = "guests"
export const DISCOUNTS = "discounts"
export const GIFT_CARDS = "gift_cards"
/** Follows the type of an entry that an import wrote. */
export const IMPORTED = ":imported"

export interface Measures {
  /** Entries, orders or uses. */
  count: number
  customers: number
  /** The customers with two orders or more. */
  repeaters: number
  points: number
  revenue: Decimal
  cost: Decimal
}

/** A span's figure is the sum of its totals. A period's own is the sum of those within it. */
export interface Total extends Measures {
  subject: string
  /** Empty for what has no currency. */
  currency_code: string
  /** Counted from 1. Period 0 is all the time before. */
  period: number
  within_period: boolean
}

export function sumOf(totals: readonly Measures[]): Measures {
  const whole = (field: "count" | "customers" | "repeaters" | "points"): number =>
    totals.reduce((all, total) => all + total[field], 0)
  return {
    count: whole("count"),
    customers: whole("customers"),
    repeaters: whole("repeaters"),
    points: whole("points"),
    revenue: sum(totals.map((total) => total.revenue)),
    cost: sum(totals.map((total) => total.cost)),
  }
}

/** Points that come back from an order or a reward were not redeemed after all. */
const MOVEMENT_OF: Record<string, Movement | undefined> = {
  earn: "earned",
  redeem: "redeemed",
  restore: "redeemed",
  expire: "expired",
  reverse: "reversed",
  adjust: "adjusted",
} satisfies Record<EntryType, Movement>

/** The totals that are about entries. */
export function movesIn(totals: readonly Total[]): (Moved & { imported: boolean })[] {
  return totals.flatMap(({ subject, period, points }) => {
    const movement = MOVEMENT_OF[subject.replace(IMPORTED, "")]
    return movement ? { period, movement, points, imported: subject.endsWith(IMPORTED) } : []
  })
}
