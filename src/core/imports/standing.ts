import { DAY_MS } from "../calendar"
import { isCurrency } from "../currency"
import { isBlank } from "./cells"
import { simplified } from "./column-names"
import type { Field } from "./columns"
import { type NumberFormat, readMoney } from "./numbers"
import { quoted, Unreadable } from "./unreadable"

/** How long an imported tier lasts, if neither its row nor the settings say. */
const USUAL_TIER_DAYS = 365

/** What a customer had in the old program beside their points. */
export interface Standing {
  tier_id?: string
  /** Null never ends. */
  tier_until?: Date | null
  /** An exact decimal. */
  spend?: string
  currency_code?: string
  referral_code?: string
}

export interface NamedTier {
  id: string
  name: string
}

export interface StandingRules {
  tiers: readonly NamedTier[]
  /** For rows that have none: a date, or `never`. */
  tier_expires_at?: string | null
  /** For spend that names none. */
  currency_code?: string | null
}

interface Reading extends StandingRules, NumberFormat {
  now: Date
  /** Turns a fault into a warning. */
  optional<Value>(what: string, read: () => Value): Value | undefined
  readEnd(text: string): Date | null | undefined
}

export function standingIn(cells: Partial<Record<Field, string>>, reading: Reading): Standing {
  const { tier = "", lifetime_spend = "", referral_code = "" } = cells
  const unlessBlank = (text: string, what: string, read: () => Standing): Standing | undefined =>
    isBlank(text) ? undefined : reading.optional(what, read)
  return {
    ...unlessBlank(tier, "tier", () => readTier(tier, cells.tier_expires_at, reading)),
    ...unlessBlank(lifetime_spend, "lifetime spend", () =>
      readSpend(lifetime_spend, cells.currency_code, reading)
    ),
    ...unlessBlank(referral_code, "referral code", () => readReferralCode(referral_code)),
  }
}

/** By id, by name, or by name without a word such as "Tier". */
export function findTier(tiers: readonly NamedTier[], text: string): NamedTier | undefined {
  const bare = (name: string): string => simplified(name).replace(/(tier|level|member)$/, "")
  const exact = tiers.filter(({ id, name }) => id === text || name === text)
  const fitting = exact.length
    ? exact
    : tiers.filter((it) => bare(text) && bare(it.name) === bare(text))
  return fitting.length === 1 ? fitting[0] : undefined
}

function readTier(text: string, end = "", reading: Reading): Standing {
  const tier = findTier(reading.tiers, text)
  if (!tier) {
    throw new Unreadable(`No tier is called ${quoted(text)}. Create it, and send the file again.`)
  }
  const until = reading.readEnd(isBlank(end) ? (reading.tier_expires_at ?? "") : end)
  if (until && until <= reading.now) {
    throw new Unreadable(`It ended at ${until.toISOString()}.`)
  }
  const usual = new Date(reading.now.getTime() + USUAL_TIER_DAYS * DAY_MS)
  return { tier_id: tier.id, tier_until: until === undefined ? usual : until }
}

function readSpend(text: string, currency = "", reading: Reading): Standing {
  const money = readMoney(text, reading.decimal_mark)
  const code = isBlank(currency) ? (money.currency_code ?? reading.currency_code) : currency
  if (!code || !isCurrency(code)) {
    throw new Unreadable(code ? `${quoted(code)} is not a currency.` : "Set currency_code.")
  }
  return { spend: money.amount, currency_code: code.toLowerCase() }
}

/** A code, or the code in a link such as `https://shop.example/?ref=ANN10`. */
function readReferralCode(text: string): Standing {
  const link = /^https?:\/\/[^/?]+([^?#]*)(?:\?(.*))?/i.exec(text)
  const inQuery = /(?:^|&)[\w-]*(?:ref|code)[\w-]*=([^&#]+)/i.exec(link?.[2] ?? "")?.[1]
  const code = link ? (inQuery ?? link[1].split("/").findLast(Boolean) ?? "") : text
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_-]{2,63}$/u.test(code)) {
    throw new Unreadable(`${quoted(text)} is not a code of 3 to 64 letters, digits and dashes.`)
  }
  return { referral_code: code }
}
