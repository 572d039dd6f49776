import { z } from "@medusajs/framework/zod"
import { text } from "../../utils/input"
import type { Page, Paging } from "../../utils/sql"

const MAX_PAGE = 1_000

const wholeNumber = z
  .string()
  .regex(/^\d{1,15}$/, "Expected a whole number that is not negative")
  .transform(Number)

export const flag = z.enum(["true", "false"]).transform((value) => value === "true")

export const fieldsQuery = z.strictObject({ fields: text(2_000).optional() })

/** `limit`, `offset`, `fields`, and `order` by one of these fields. Extend it with filters. */
export function listQuery(...sortable: [string, ...string[]]) {
  return fieldsQuery.extend({
    limit: wholeNumber.pipe(z.number().max(MAX_PAGE)).default(50),
    offset: wholeNumber.default(0),
    order: z.enum(sortable.flatMap((field) => [field, `-${field}`])).optional(),
  })
}

/** A row, less what `fields` leaves out. The OpenAPI file describes the whole row. */
export type Selected<Row> = { [Field in keyof Row]?: Row[Field] }

export type List<Plural extends string, Row> = Record<Plural, Selected<Row>[]> &
  Record<"count" | "offset" | "limit", number>

/**
 * Follows Medusa's `fields`: names replace the default, `+` and `*` keep it, and `-` removes one.
 * It only ever picks from the object, so it cannot reach another customer's data.
 */
export function selected<Row extends object>(row: Row, fields: string | undefined): Selected<Row> {
  // In a query string, a bare `+` arrives as a space.
  const asked = (fields ?? "").split(",").filter((field) => field.trim())
  const nameOf = (field: string): string =>
    field
      .replace(/^[ +*-]+/, "")
      .split(".")[0]
      .trim()
  const dropped = asked.filter((field) => field.startsWith("-")).map(nameOf)
  const kept = asked.filter((field) => !field.startsWith("-")).map(nameOf)
  const replaces = asked.some((field) => /^[^ +*-]/.test(field))
  const isShown = (name: string): boolean =>
    !dropped.includes(name) && (!replaces || name === "id" || kept.includes(name))
  return Object.fromEntries(Object.entries(row).filter(([name]) => isShown(name))) as Selected<Row>
}

export function listAnswer<Plural extends string, Row extends object>(
  plural: Plural,
  { rows, count }: Page<Row>,
  { limit, offset, fields }: { limit: number; offset: number; fields?: string }
): List<Plural, Row> {
  const shown = rows.map((row) => selected(row, fields))
  return { [plural]: shown, count, offset, limit } as List<Plural, Row>
}

/** One page of a list that is already in memory, as the ladder or a customer's catalogue is. */
export function pageOf<Row extends object>(
  all: Row[],
  { limit, offset, order }: Paging
): Page<Row> {
  const field = order?.replace(/^-/, "") as keyof Row | undefined
  const compare = (a: unknown, b: unknown): number =>
    typeof a === "string" && typeof b === "string"
      ? a.localeCompare(b)
      : Math.sign(Number(a ?? Number.MAX_VALUE) - Number(b ?? Number.MAX_VALUE))
  const direction = order?.startsWith("-") ? -1 : 1
  const sorted = field ? [...all].sort((a, b) => direction * compare(a[field], b[field])) : all
  return { rows: sorted.slice(offset, offset + limit), count: all.length }
}
