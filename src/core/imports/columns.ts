import { cleaned, folded } from "./cells"
import { Ambiguous, quoted, Unreadable } from "./unreadable"

export const FIELDS = [
  "email",
  "customer_id",
  "points",
  "expires_at",
  "birthday",
  "reason",
] as const
export type Field = (typeof FIELDS)[number]

/** A column for each field: its name, or its number from 1. An empty string leaves a field out. */
export type Mapping = Partial<Record<`${Field}_column`, string>>

/** Each field's column index, from 0. */
export type Columns = Partial<Record<Field, number>>

const MAX_NAME_LENGTH = 60

const OWNER = "customers?|users?|members?|clients?|account|contact|kunden?|optional|required"
const DATE = "date|datum|at|on|yyyymmdd|ddmmyyyy|mmddyyyy"
const POINTS = "points?|pts|punkte|puntos|punti|punten|pontos"
const BALANCE = "balance|stand|saldo|solde|de"
const PROGRAM = "loyalty|rewards?|bonus|treue|current|available|remaining|redeemable|approved"

/** Matches a column name made of one of `words`, surrounded by any of `others`. */
function named(words: string, others = OWNER): RegExp {
  return new RegExp(`^(${OWNER}|${others})*(${words})(${OWNER}|${others})*$`)
}

/**
 * The usual column names, best match first. A later pattern is used only if no earlier one fits.
 */
const NAMES: Record<Field, RegExp[]> = {
  email: [
    named("e?mails?|courriel|correo(electronico)?", "address(es)?|adresse|primary|id"),
    named("e?mails?", "address|billing|login"),
  ],
  customer_id: [/^(medusa)?customers?ids?$/, named("id")],
  points: [
    named(POINTS, `${BALANCE}|${PROGRAM}`),
    named(`${POINTS}|balance|saldo|solde`, `${BALANCE}|${PROGRAM}|total|amount|numberof|opening`),
  ],
  expires_at: [
    named(
      "expir(es?|y|ation)|valid(until|to|thru|through)|ablauf|gultigbis|verfalls?",
      `${DATE}|${POINTS}`
    ),
  ],
  birthday: [
    named("birth(day)?|dob|born|geburts(tag)?|naissance|nacimiento", `${DATE}|of|de|fecha`),
  ],
  reason: [named("reason|grund|motif|motivo"), named("notes?|comments?|description|memo")],
}

function simplified(name: string): string {
  return folded(cleaned(name)).replace(/[^\p{L}\p{N}]/gu, "")
}

function candidatesFor(field: Field, names: readonly string[], mapping: Mapping): number[] {
  const places = (fits: (name: string) => boolean): number[] =>
    names.flatMap((name, place) => (fits(name) ? place : []))
  const wanted = mapping[`${field}_column`]
  if (wanted === undefined) {
    const found = NAMES[field].map((pattern) =>
      places((name) => name.length <= MAX_NAME_LENGTH && pattern.test(name))
    )
    return found.find((it) => it.length > 0) ?? []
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
    ...(has("email") || has("customer_id") || asked("email") || asked("customer_id")
      ? []
      : ["No column names the customers: set email_column or customer_id_column."]),
    ...(has("points") || asked("points") ? [] : ["No column holds the points: set points_column."]),
  ]
}

/** Finds each field in a header, among any other columns. */
export function findColumns(header: readonly string[], mapping: Mapping = {}): Columns {
  const missing = missingFrom(header, mapping)
  if (missing.length > 0) {
    throw new Unreadable(missing.join(" "))
  }
  const names = header.map(simplified)
  const asked = FIELDS.filter((field) => mapping[`${field}_column`])
  const columns: Columns = {}

  for (const field of new Set([...asked, ...FIELDS])) {
    const candidates = candidatesFor(field, names, mapping)
    const free = candidates.filter((place) => !Object.values(columns).includes(place))
    if (free.length === 0 && (asked.includes(field) || field === "points")) {
      throw new Unreadable(`${field}_column needs a column that no other setting names.`)
    }
    if (free.length > 1) {
      const listed = free.slice(0, 5).map((at) => `${at + 1} (${quoted(cleaned(header[at]))})`)
      throw new Ambiguous(
        `Columns ${listed.join(" and ")} could each be the ${field}. ` +
          `Set ${field}_column to the name or the number of one.`
      )
    }
    if (free.length === 1) {
      columns[field] = free[0]
    }
  }
  if (columns.email === undefined && columns.customer_id === undefined) {
    throw new Unreadable("No column is left to name the customers: set email_column.")
  }
  return columns
}
