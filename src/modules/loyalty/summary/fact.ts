import { identifier, joined, sql, Sql } from "../../../utils/sql"

/** The condition that a customer's id is one of those whose facts are wanted. */
export type Scope = (customerId: Sql) => Sql

export const EVERYONE: Scope = () => sql`true`

export function only(customerIds: readonly string[]): Scope {
  return (id) => sql`${id} = any(${customerIds}::text[])`
}

export const MEASURES = ["count", "customers", "repeaters", "points", "revenue", "cost"] as const

/** A list with one piece of SQL for each measure. */
export function eachMeasure(piece: (column: Sql) => Sql, separator = ", "): Sql {
  return joined(MEASURES.map(identifier).map(piece), separator)
}

export const KEY = sql`topic, subject, currency_code, first_at, last_at`

export const FACT_COLUMNS = sql`${KEY}, ${eachMeasure((it) => it)}`

/**
 * What one customer adds to the figures of every span that holds both `since` and `at`. Figures
 * that do not add up over time become sums in this way: a customer's three orders count one
 * customer each, and each pair of neighbours takes one away again.
 */
export interface Fact extends Partial<Record<(typeof MEASURES)[number], Sql>> {
  /** By default the column `customer_id`. */
  customer_id?: Sql
  subject: string | Sql
  currency_code?: Sql
  since?: Sql
  at: Sql
}

/** The `select` list of a fact, other than its topic. */
export function fact({ customer_id, subject, currency_code, since, at, ...measures }: Fact): Sql {
  const values = MEASURES.map((name) => {
    const type = new Sql(name === "revenue" || name === "cost" ? "numeric" : "bigint")
    return sql`(${measures[name] ?? sql`0`})::${type} as ${identifier(name)}`
  })
  return sql`
    ${customer_id ?? sql`customer_id`} as customer_id, (${subject})::text as subject,
    coalesce(${currency_code ?? sql`null`}, '') as currency_code,
    ${since ?? at} as first_at, ${at} as last_at, ${joined(values, ", ")}`
}
