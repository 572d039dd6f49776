// What a column's name says about it. Each name has been through `simplified`.
import { cleaned, folded } from "./cells"

const OWNER = "customers?|users?|members?|clients?|account|contact|kunden?|optional|required"
export const DATE = "date|datum|at|on|yyyymmdd|ddmmyyyy|mmddyyyy"
export const POINTS = "points?|pts|punkte|puntos|punti|punten|pontos"
export const BALANCE = "balance|stand|saldo|solde"
export const PROGRAM = "loyalty|rewards?|treue|de"
export const CURRENT = "current|available|remaining|redeemable|approved|tally|unused|spendable"

export const MAX_NAME_LENGTH = 60

export function simplified(name: string): string {
  return folded(cleaned(name)).replace(/[^\p{L}\p{N}]/gu, "")
}

/** Matches a column name made of one of `words`, surrounded by any of `others`. */
export function named(words: string, others = OWNER): RegExp {
  return new RegExp(`^(${OWNER}|${others})*(${words})(${OWNER}|${others})*$`)
}

const HELD = `${BALANCE}|${CURRENT}`

/** The names of a column of points, surest first. */
export const POINTS_NAMES = {
  /** `Points Balance`, `Available Points` */
  balance: new RegExp(`(?=.*(${HELD}))${named(POINTS, `${HELD}|${PROGRAM}`).source}`),
  /** `Points`: a balance, or a change to one. */
  plain: named(POINTS, PROGRAM),
  /** `Balance`, `Total Points`, `Bonus Points`, `Points Amount` */
  loose: named(
    `${POINTS}|balance|saldo|solde`,
    `${HELD}|${PROGRAM}|bonus|total|amount|numberof|opening`
  ),
  /** `Points Change` */
  change: new RegExp(`(?=.*(${POINTS}))${named("changed?|delta", `${POINTS}|${PROGRAM}`).source}`),
}

const TAKEN = "used|spent|redeemed|redemptions?|deducted|debit(ed|s)?|expired|eingeloste?"

/** Points that have gone, which a column of points may or may not still include. */
export const TAKEN_POINTS = new RegExp(
  `(?=.*(${POINTS}))${named(TAKEN, `${POINTS}|${PROGRAM}|total|lifetime|amount|numberof`).source}` +
    "|^(total|amount)?(used|redeemed)$|^(spent|debit|deducted)$"
)

export const EARNED_POINTS = named(
  "earned|lifetime|accumulated",
  `${POINTS}|${PROGRAM}|total|lifetime`
)

const NEVER_A_BALANCE = new RegExp(
  `(?<!un)(${TAKEN})|earn|lifetime|alltime|accumul|award|pending|hold|expir|tier|vip|status|qualif|next|` +
    "needed|value|worth|rate|multipl|credit|cash|gift|wallet|stamp|money|currency|referr|review|" +
    "birthday|year|ytd|month|last|date|appoint|ids?$"
)

const HINTS_AT_A_BALANCE = new RegExp(
  `${POINTS}|balance|saldo|solde|^(${CURRENT}|left|net|runningtotal)$`
)

/** Whether a column could be the balance, going by its name. */
export function mayBeBalance(name: string): boolean {
  return HINTS_AT_A_BALANCE.test(name) && !NEVER_A_BALANCE.test(name)
}

/** A name that says what a customer has, and not what they were given. */
export const SAYS_BALANCE = new RegExp(`${HELD}|total`)

/** A name that says what one event gave or took. */
export const SAYS_CHANGE = /amount|change|delta/

/** Columns that only a log has. */
export const OF_A_LOG = named(
  "transaction|event|activity|action|operation|applied|delta|change|source",
  `${DATE}|${POINTS}|id|type|name|amount`
)

/** Columns of a file that lists the same balance at several times. */
export const OF_SNAPSHOTS = named("updated|modified|asof|snapshot|exported", `${DATE}|last`)

export const CANCELS = named(
  "revoked|cancell?ed|cancell?ation|void(ed)?|deleted|reversed|refunded|declined|rejected|expired",
  `${DATE}|is|was`
)

export const STATUS = named("status|state", `${POINTS}|${PROGRAM}|transaction|transfer|order`)

export const KIND_OF_ROW = named(
  "type|kind|action|event|activity|operation|direction|creditdebit|debitcredit",
  `${POINTS}|${PROGRAM}|transaction|entry|event|action|activity|name`
)
