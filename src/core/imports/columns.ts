import { cleaned } from "./cells"
import { DATE, MAX_NAME_LENGTH, named, POINTS, POINTS_NAMES, simplified } from "./column-names"
import { Ambiguous, quoted, Unreadable } from "./unreadable"

/** The fields of a balance. */
export const BALANCE_FIELDS = [
  "email",
  "customer_id",
  "points",
  "expires_at",
  "birthday",
  "reason",
] as const

/** The rest of what a customer had in the old program. */
export const STANDING_FIELDS = [
  "tier",
  "tier_expires_at",
  "lifetime_spend",
  "currency_code",
  "referral_code",
] as const

export const FIELDS = [...BALANCE_FIELDS, "phone", "used_points", ...STANDING_FIELDS] as const
export type Field = (typeof FIELDS)[number]

const KEYS = ["email", "customer_id", "phone"] as const

/** A column for each field: its name, or its number from 1. An empty string leaves a field out. */
export type Mapping = Partial<Record<`${Field}_column`, string>>

/** Each field's column index, from 0. */
export type Columns = Partial<Record<Field, number>>

const TIER = "tier|level|stufe"
const OF_TIER = "vip|loyalty|current|membership|rewards?"

/**
 * The usual column names, best match first. A later pattern is used only if no earlier one fits.
 */
const NAMES: Record<Field, RegExp[]> = {
  email: [
    named("e?mails?|courriel|correo(electronico)?", "address(es)?|adresse|primary|id"),
    named("e?mails?", "address|billing|login"),
  ],
  customer_id: [/^(medusa)?customers?ids?$/, named("id")],
  points: Object.values(POINTS_NAMES),
  expires_at: [
    named(
      "expir(es?|y|ation)|valid(until|to|thru|through)|ablauf|gultigbis|verfalls?",
      `${DATE}|${POINTS}`
    ),
  ],
  birthday: [
    named(
      "birth(day)?|dob|born|geburts(tag)?|naissance|nacimiento",
      `${DATE}|of|de|fecha|mmdd|ddmm|or`
    ),
  ],
  reason: [named("reason|grund|motif|motivo"), named("notes?|comments?|description|memo")],
  phone: [
    named("phone|mobile|telephone|tel|telefon|telefono|cell", "number|nummer|no|mobile|cell"),
  ],
  // Never found by name: whether the points still include them is for the merchant to say.
  used_points: [],
  tier: [named(TIER, `${OF_TIER}|name|title`), /^vip(status)?$/],
  tier_expires_at: [
    new RegExp(`^(${OF_TIER})*(${TIER}|vip)(expir(es?|y|ation)|ends?|(valid)?until)(${DATE})*$`),
  ],
  lifetime_spend: [
    /^(customer)?(lifetime|total|alltime)(amount|money)?(spen[dt]|spending|revenue|sales)(amount)?$/,
    /^(amountspent|(customer)?lifetimevalue|ltv|spend|umsatz|gesamtumsatz)$/,
  ],
  currency_code: [named("currency|wahrung|devise", "code|spend")],
  referral_code: [
    named("referr?al(code|token)|invite?code"),
    named("referr?al(url|link)", "unique"),
  ],
}

/** Columns as a message names them: `2 ("Points") and 4 ("Balance")`. */
export function listed(header: readonly string[], places: readonly number[]): string {
  return places
    .slice(0, 5)
    .map((at) => `${at + 1} (${quoted(cleaned(header[at]))})`)
    .join(" and ")
}

function candidatesFor(field: Field, names: readonly string[], mapping: Mapping): number[] {
  const places = (fits: (name: string) => boolean): number[] =>
    names.flatMap((name, place) => (fits(name) ? place : []))
  const wanted = mapping[`${field}_column`]
  if (wanted === undefined) {
    const found = NAMES[field].map((pattern) =>
      places((name) => name.length <= MAX_NAME_LENGTH && pattern.test(name))
    )
    // Beside "Total Earned", "Total Spent" counts points.
    const countsPoints = (name: string): boolean =>
      name.endsWith("spent") && names.includes(name.replace("spent", "earned"))
    return (found.find((it) => it.length > 0) ?? []).filter((at) => !countsPoints(names[at]))
  }
  const byName = places((name) => name !== "" && name === simplified(wanted))
  const isNumber = /^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length
  return byName.length === 0 && isNumber ? [Number(wanted) - 1] : byName
}

/** A message for each required column that this row lacks as a header, with the remedy. */
export function missingFrom(row: readonly string[], mapping: Mapping): string[] {
  const names = row.map(simplified)
  const has = (field: Field): boolean => candidatesFor(field, names, mapping).length > 0
  const asked = (field: Field): string | undefined => mapping[`${field}_column`]
  return [
    ...FIELDS.filter((field) => asked(field) && !has(field)).map(
      (field) => `There is no column ${quoted(asked(field) ?? "")}, which ${field}_column names.`
    ),
    ...(KEYS.some((key) => has(key) || asked(key))
      ? []
      : ["No column names the customers: set email_column, customer_id_column or phone_column."]),
    ...(has("points") || asked("points") ? [] : ["No column holds the points: set points_column."]),
  ]
}

/** The columns that a header suggests, and the fields for which several fit equally well. */
export function matchColumns(
  header: readonly string[],
  mapping: Mapping
): { columns: Columns; ties: [Field, number[]][] } {
  const names = header.map(simplified)
  const asked = FIELDS.filter((field) => mapping[`${field}_column`])
  const columns: Columns = {}
  const ties: [Field, number[]][] = []

  for (const field of new Set([...asked, ...FIELDS])) {
    const candidates = candidatesFor(field, names, mapping)
    const free = candidates.filter((place) => !Object.values(columns).includes(place))
    if (free.length === 1) {
      columns[field] = free[0]
    } else if (free.length > 1) {
      ties.push([field, free])
    }
  }
  return { columns, ties }
}

export function describeTie(header: readonly string[], [field, places]: [Field, number[]]): string {
  return (
    `Columns ${listed(header, places)} could each be the ${field.replaceAll("_", " ")}. ` +
    `Set ${field}_column to the name or the number of one.`
  )
}

/** Finds each field in a header, among any other columns. A tie leaves out a field that can wait. */
export function findColumns(header: readonly string[], mapping: Mapping = {}): Columns {
  const missing = missingFrom(header, mapping)
  if (missing.length > 0) {
    throw new Unreadable(missing.join(" "))
  }
  const { columns, ties } = matchColumns(header, mapping)
  const hasKey = KEYS.some((key) => key in columns)
  const isNeeded = (field: Field): boolean =>
    BALANCE_FIELDS.some((it) => it === field) ||
    !!mapping[`${field}_column`] ||
    (field === "phone" && !hasKey)
  const tie = ties.find(([field]) => isNeeded(field))
  if (tie) {
    throw new Ambiguous(describeTie(header, tie))
  }
  const taken = FIELDS.find(
    (it) => (it === "points" || mapping[`${it}_column`]) && !(it in columns)
  )
  if (taken) {
    throw new Unreadable(`${taken}_column needs a column that no other setting names.`)
  }
  if (!hasKey) {
    throw new Unreadable("No column is left to name the customers: set email_column.")
  }
  return columns
}
