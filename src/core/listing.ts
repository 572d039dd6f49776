import type { ListingFields, Money } from "../wire/rewards"
import type { LocalDay } from "./calendar"
import { decimal, type Decimal } from "./decimal"

export interface ListingText {
  name: string
  description: string | null
  fine_print: string | null
}

/** What rewards and offers share. */
export interface Listing extends ListingFields {
  /** By locale, such as `de` or `de-CH`. */
  translations: Record<string, Partial<ListingText>>
  discontinued: boolean
  sales_channel_ids: string[]
  audience: {
    tier_ids: string[]
    customer_group_ids: string[]
    min_age: number | null
    max_age: number | null
  }
}

/** The facts about a customer that a reward's or an offer's audience is checked against. */
export interface Member {
  tier_id: string | null
  customer_group_ids: string[]
  /** Null without a birthday that has its year. */
  age: number | null
  /** The ids of the offers whose holdout the customer is in. */
  held_out_of?: string[]
}

/** How often a reward or offer was given, in all and to one customer, and if they activated it. */
export interface Usage {
  global: number
  /** What counts against `limits.per_customer`: with a `period`, only the current one's. */
  own: number
  activated: boolean
}

export const VISIBLE_STATUSES = [
  "discontinued",
  "unpublished",
  "expired",
  "global_limit",
  "member_limit",
  "age_restricted",
  "missing_required_segments",
  "held_out",
  "visible",
] as const

export type VisibleStatus = (typeof VISIBLE_STATUSES)[number]

export interface Availability {
  visible_status: VisibleStatus
  activation_status: "does_not_require_activation" | "requires_activation" | "activated"
  /** Visible, and in no need of further activation. */
  eligible: boolean
}

/** The first status that applies wins. With no `member`, those about a customer are skipped. */
export function availabilityOf(
  listing: Listing,
  usage: Usage,
  member: Member | null,
  now: Date
): Availability {
  const { discontinued, publish_at, expire_at, limits, audience, requires_activation } = listing
  const applies: Record<VisibleStatus, boolean> = {
    discontinued,
    unpublished: publish_at !== null && new Date(publish_at) > now,
    expired: expire_at !== null && new Date(expire_at) <= now,
    global_limit: usage.global >= (limits.global ?? Infinity),
    member_limit: member !== null && usage.own >= (limits.per_customer ?? Infinity),
    age_restricted: member !== null && !isOfAge(member, audience),
    missing_required_segments: member !== null && !isInSegments(member, audience),
    held_out: member?.held_out_of?.includes(listing.id) ?? false,
    visible: true,
  }
  const visible_status = VISIBLE_STATUSES.find((status) => applies[status]) ?? "visible"
  const activation = usage.activated ? "activated" : "requires_activation"
  return {
    visible_status,
    activation_status: requires_activation ? activation : "does_not_require_activation",
    eligible: visible_status === "visible" && (!requires_activation || usage.activated),
  }
}

/** How many more times the limits let a customer get a reward or an offer. */
export function timesLeft({ limits }: Pick<Listing, "limits">, usage: Usage): number {
  return Math.min(
    (limits.global ?? Infinity) - usage.global,
    (limits.per_customer ?? Infinity) - usage.own
  )
}

export function hasAudience({ audience }: Listing): boolean {
  const { tier_ids, customer_group_ids, min_age, max_age } = audience
  return tier_ids.length + customer_group_ids.length > 0 || min_age !== null || max_age !== null
}

/** Someone born on 29 February is a year older on 1 March. */
export function ageOn(today: LocalDay, birthday: string): number {
  const [year, month, day] = birthday.split("-").map(Number)
  const isAhead = today.month < month || (today.month === month && today.day < day)
  return today.year - year - (isAhead ? 1 : 0)
}

/** Each text in the locale, or else in its language, or else as it was written. */
export function translated<Item extends Partial<ListingText> & Pick<Listing, "translations">>(
  item: Item,
  locale: string | undefined
): Item {
  const wanted = locale?.toLowerCase().replace("_", "-")
  const texts = Object.entries(item.translations)
  const inLocale = (name: string | undefined): [string, string | null][] =>
    Object.entries(texts.find(([key]) => key.toLowerCase() === name)?.[1] ?? {})
  const given = [...inLocale(wanted?.split("-")[0]), ...inLocale(wanted)]
  return { ...item, ...Object.fromEntries(given.filter(([, text]) => text !== null)) }
}

/** The amount in a currency. Null if no currency has one; undefined if only others do. */
export function amountIn(
  money: Money | undefined,
  currencyCode: string
): Decimal | null | undefined {
  if (Object.keys(money ?? {}).length === 0) {
    return null
  }
  return money?.[currencyCode] === undefined ? undefined : decimal(money[currencyCode])
}

export function isOnChannel(
  { sales_channel_ids }: Pick<Listing, "sales_channel_ids">,
  channelId: string | null
): boolean {
  return sales_channel_ids.length === 0 || sales_channel_ids.includes(channelId ?? "")
}

function isOfAge({ age }: Member, { min_age, max_age }: Listing["audience"]): boolean {
  return age === null
    ? min_age === null && max_age === null
    : age >= (min_age ?? 0) && age <= (max_age ?? Infinity)
}

/**
 * The customer must be in one of the listed tiers, if any, and one of the listed groups, if any.
 */
function isInSegments(member: Member, audience: Listing["audience"]): boolean {
  const hasOne = (wanted: string[], own: (string | null)[]): boolean =>
    wanted.length === 0 || wanted.some((id) => own.includes(id))
  return (
    hasOne(audience.tier_ids, [member.tier_id]) &&
    hasOne(audience.customer_group_ids, member.customer_group_ids)
  )
}
