import { decimal, portion, ONE, toNumber } from "../decimal"
import { pointsIn } from "../slices"
import type { Movement } from "./statement"
import {
  DISCOUNTS,
  GIFT_CARDS,
  GUESTS,
  type Measures,
  movesIn,
  REDEEMERS,
  REGISTERED,
  sumOf,
  type Total,
} from "./totals"

/** The buyers of one kind. All figures are 0 if there are none. */
export interface BuyerGroup {
  customers: number
  orders: number
  /** What is left paid or due, with tax and shipping, after discounts, returns and refunds. */
  revenue: number
  average_order_value: number
  /** The share of the customers with two orders or more, from 0 to 1. */
  repeat_rate: number
}

/** The figures of a span, or of one month as if it were the span. */
export interface Figures {
  points_earned: number
  /** Less those that came back, and never below 0. */
  points_redeemed: number
  points_expired: number
  /** Points redeemed over points earned. Null if none were earned. */
  redemption_rate: number | null
  /** Points expired over points expired or redeemed. Null if there are none. */
  breakage_rate: number | null
  groups: {
    /** Registered buyers who used points or a reward. */
    redeemers: BuyerGroup
    /** The other registered buyers. */
    members: BuyerGroup
    guests: BuyerGroup
  }
  /** Of all three groups. */
  revenue: number
  /** What points and rewards took off orders. */
  discount_given: number
  /** The amounts of the gift cards that were issued as rewards. */
  gift_cards_given: number
  /** What the program cost: `discount_given` and `gift_cards_given`. */
  cost: number
}

/** What an offer or a reward did. Counts and points are those of all currencies. */
export interface Results {
  uses: number
  customers: number
  /** The points that an offer gave, or that were paid for a reward. */
  points: number
  /** What a reward took off orders. For an offer, the worth of its points and what its vouchers took off. */
  cost: number
  /** Of the orders that won or used it. */
  revenue: number
}

export function figuresOf(totals: readonly Total[], currencyCode: string | null): Figures {
  const about = (subject: string): Measures =>
    sumOf(totals.filter((it) => it.subject === subject && it.currency_code === currencyCode))
  const moves = movesIn(totals)
  const moved = (movement: Movement): number =>
    pointsIn(moves.filter((it) => it.movement === movement))
  const earned = moved("earned")
  const [redeemed, expired] = [Math.max(-moved("redeemed"), 0), Math.abs(moved("expired"))]
  const [registered, redeemers, guests] = [REGISTERED, REDEEMERS, GUESTS].map(about)
  const [discounts, giftCards] = [about(DISCOUNTS).cost, about(GIFT_CARDS).cost]

  return {
    points_earned: earned,
    points_redeemed: redeemed,
    points_expired: expired,
    redemption_rate: earned > 0 ? redeemed / earned : null,
    breakage_rate: expired + redeemed > 0 ? expired / (expired + redeemed) : null,
    groups: {
      redeemers: groupOf(redeemers),
      members: groupOf(registered, redeemers),
      guests: groupOf(guests),
    },
    revenue: toNumber(registered.revenue + guests.revenue),
    discount_given: toNumber(discounts),
    gift_cards_given: toNumber(giftCards),
    cost: toNumber(discounts + giftCards),
  }
}

function groupOf(all: Measures, except: Measures = sumOf([])): BuyerGroup {
  const [customers, orders] = [all.customers - except.customers, all.count - except.count]
  const revenue = all.revenue - except.revenue
  return {
    customers,
    orders,
    revenue: toNumber(revenue),
    average_order_value: toNumber(portion(revenue, ONE, decimal(orders))),
    repeat_rate: customers > 0 ? (all.repeaters - except.repeaters) / customers : 0,
  }
}

/** `pointValue` is what each point costs: 0 for a reward, whose points are paid and not given. */
export function resultsOf(
  totals: readonly Total[],
  id: string,
  currencyCode: string | null,
  pointValue: number
): Results {
  const own = totals.filter(({ subject }) => subject === id)
  const { count, customers, points } = sumOf(own)
  const money = sumOf(own.filter((it) => ["", currencyCode].includes(it.currency_code)))
  return {
    uses: count,
    customers,
    points,
    cost: toNumber(money.cost + BigInt(money.points) * decimal(pointValue)),
    revenue: toNumber(money.revenue),
  }
}
