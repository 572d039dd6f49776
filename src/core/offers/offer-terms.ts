import type { Award, Trigger } from "../../wire/offers"
import type { Money } from "../../wire/rewards"
import { localDay } from "../calendar"
import { amountIn, hasAudience, isOnChannel } from "../listing"
import type { ProductFacts } from "../product-rules"
import { cardOf } from "./cards"
import type { Offer } from "./types"

/** What a purchase keeps of an offer, as it was when the order was placed. */
export interface OfferTerms {
  offer_id: string
  trigger: Trigger
  award: Award
  min_order_values: Money
  /** Missing on purchases stored in format 1. */
  sales_channel_ids?: string[]
  /** The offer has no audience or holdout and needs no activation, so it applies to any owner. */
  open: boolean
  /** Who gets the award of a referral. */
  referrer_id?: string
  /** The customers who get no voucher from this offer, since its reward is hidden from them. */
  withheld_from?: string[]
}

/** All that a purchase keeps about offers. */
export interface PurchaseOffers {
  offer_terms: OfferTerms[]
  /** By product: its categories and its collection, if an offer asks for them. */
  product_groups: Record<string, string[]>
}

export interface Placement {
  at: Date
  time_zone: string
  currency_code: string
  sales_channel_id: string | null
}

/** Whether an order's time, currency and sales channel let it trigger an offer. */
export function fitsPlacement(
  offer: Pick<OfferTerms, "trigger" | "min_order_values" | "sales_channel_ids">,
  placement: Placement
): boolean {
  const { trigger, min_order_values, sales_channel_ids = [] } = offer
  const { at, time_zone, currency_code, sales_channel_id } = placement
  const isSoldHere =
    isOnChannel({ sales_channel_ids }, sales_channel_id) &&
    amountIn(min_order_values, currency_code) !== undefined
  if (trigger.type !== "purchase") {
    return isSoldHere && (trigger.type === "referral" || cardOf(trigger, currency_code) !== null)
  }
  const { year, month, day } = localDay(at, time_zone)
  const weekday = new Date(Date.UTC(year, month - 1, day)).getUTCDay()
  return isSoldHere && (trigger.weekdays.length === 0 || trigger.weekdays.includes(weekday))
}

export function termsOfOffer(offer: Offer): OfferTerms {
  const { id, trigger, award, min_order_values, sales_channel_ids, requires_activation } = offer
  const isForSome = hasAudience(offer) || offer.holdout_share > 0
  const open = !isForSome && !requires_activation && trigger.type !== "referral"
  return { offer_id: id, trigger, award, min_order_values, sales_channel_ids, open }
}

export function needsFirstOrder({ trigger }: { trigger: Trigger }): boolean {
  return trigger.type === "referral" || (trigger.type === "purchase" && trigger.first_purchase)
}

export function needsProductGroups({ trigger }: OfferTerms): boolean {
  return (
    trigger.type === "purchase" && trigger.category_ids.length + trigger.collection_ids.length > 0
  )
}

/** The groups by which an offer can name a product. */
export function productGroupsOf({ category_ids, collection_id }: ProductFacts): string[] {
  return [...category_ids, ...(collection_id ? [collection_id] : [])]
}

export function awardsOf({ trigger, award }: Pick<OfferTerms, "trigger" | "award">): Award[] {
  return trigger.type === "referral" && trigger.friend_award
    ? [award, trigger.friend_award]
    : [award]
}

/** The key of every award that a customer's first order gives. */
export function firstOrderKey(customerId: string): string {
  return `first:${customerId}`
}

/** The key of every welcome bonus. */
export const SIGNUP_KEY = "signup"

/** Follows the key of a friend's award once a merge has made the friend their own referrer. */
export const AS_FRIEND = ":friend"

/** Anyone can order as a guest again and again, so a guest gets nothing that is counted by customer. */
export function isForGuests(offer: Offer): boolean {
  return (
    termsOfOffer(offer).open &&
    !needsFirstOrder(offer) &&
    !offer.limits.per_customer &&
    !offer.award.reward_id
  )
}

/** An order that changes owner keeps the offers that hold for anyone, and gains the new owner's. */
export function passedOn(
  before: PurchaseOffers | null,
  theirs: PurchaseOffers | null = null
): PurchaseOffers | null {
  if (!before) {
    return theirs
  }
  const kept = before.offer_terms.filter((offer) => offer.open)
  const gained = (theirs?.offer_terms ?? []).filter(
    (offer) => !kept.some(({ offer_id }) => offer_id === offer.offer_id)
  )
  return {
    offer_terms: [...kept, ...gained],
    product_groups: { ...theirs?.product_groups, ...before.product_groups },
  }
}

/** When a first order is undone, the next order takes over the first-order offers that fit it. */
export function inherited(
  first: PurchaseOffers,
  next: PurchaseOffers | null,
  placement: Placement
): PurchaseOffers {
  const own = next?.offer_terms ?? []
  const gained = first.offer_terms
    .filter((offer) => needsFirstOrder(offer) && fitsPlacement(offer, placement))
    .filter((offer) => !own.some(({ offer_id }) => offer_id === offer.offer_id))
  return {
    offer_terms: [...own, ...gained],
    product_groups: { ...first.product_groups, ...next?.product_groups },
  }
}
