import type { NotificationKind } from "../../wire/offers"
import type { PointsName } from "../../wire/points"
import { isDefaultName, nameInLocale } from "../points-name"
import type { Wording } from "./wording"

/** What an email can tell. Names are already in its language. */
export interface Facts {
  store_name: string
  email: string
  first_name: string | null
  last_name: string | null
  balance: number
  points_name: PointsName
  time_zone: string
  /** A claim needs a verified address. */
  must_verify: boolean
  points?: number
  expires_at?: Date | string | null
  offer_name?: string
  voucher_name?: string
  voucher_code?: string
  tier_name?: string
  reward_name?: string
  reward_cost?: number
}

const EVERYWHERE = [
  "first_name",
  "last_name",
  "email",
  "store_name",
  "balance",
  "points_name",
] as const

const BY_KIND = {
  points_earned: ["points", "offer_name"],
  points_expiring: ["points", "expires_on"],
  voucher_granted: ["voucher_name", "voucher_code", "expires_on"],
  voucher_expiring: ["voucher_name", "voucher_code", "expires_on"],
  tier_reached: ["tier_name", "expires_on"],
  tier_lapsing: ["tier_name", "expires_on"],
  welcome: [],
  reward_reachable: ["reward_name", "reward_cost"],
  points_waiting: ["points", "must_verify"],
} as const satisfies Record<NotificationKind, readonly string[]>

export type Placeholder = (typeof EVERYWHERE)[number] | (typeof BY_KIND)[NotificationKind][number]

/** What is unknown is null, so that a template can ask for it with `if`. */
export type Values = Record<Exclude<Placeholder, "must_verify">, string | null> &
  Pick<Facts, "must_verify">

export function placeholdersOf(kind: NotificationKind): Placeholder[] {
  return [...BY_KIND[kind], ...EVERYWHERE]
}

/** Text with no line break or control character, as a header or a name needs it. */
export function oneLine(text: string | null | undefined): string {
  return (text ?? "").replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069 ]+/gu, " ").trim()
}

export function valuesOf(facts: Facts, { locale, language }: Wording): Values {
  const own = nameInLocale(facts.points_name, locale)
  const name = isDefaultName(own) ? language.points_name : own
  const text = (value: string | null | undefined): string | null =>
    [...oneLine(value)].slice(0, 255).join("") || null
  const counted = (points: number | undefined): string | null => {
    const isOne = new Intl.PluralRules(locale).select(points ?? 0) === "one"
    return points === undefined
      ? null
      : `${points.toLocaleString(locale)} ${oneLine(isOne ? name.one : name.other)}`
  }
  const days = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: facts.time_zone })
  return {
    first_name: text(facts.first_name),
    last_name: text(facts.last_name),
    email: text(facts.email),
    store_name: text(facts.store_name),
    balance: counted(facts.balance),
    points_name: text(name.other),
    points: counted(facts.points),
    // What ends at midnight ends with the day before.
    expires_on: facts.expires_at ? days.format(new Date(facts.expires_at).getTime() - 1) : null,
    offer_name: text(facts.offer_name),
    voucher_name: text(facts.voucher_name),
    voucher_code: text(facts.voucher_code),
    tier_name: text(facts.tier_name),
    reward_name: text(facts.reward_name),
    reward_cost: counted(facts.reward_cost),
    must_verify: facts.must_verify,
  }
}
