import { z } from "@medusajs/framework/zod"
import { isCurrency } from "../core/currency"
import { checkJsonSize, LIMITS } from "../core/limits"
import { refusal } from "../core/refusal"
import { enforce, refused } from "./errors"

/** Checks input, and refuses it with the fields at fault. Routes and workflows both call this. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown
): z.output<Schema> {
  enforce(checkJsonSize(input))
  const parsed = schema.safeParse(input)
  if (parsed.success) {
    return parsed.data
  }
  const { issues } = parsed.error
  const pastLimit = issues.filter((issue) => issue.code === "custom" && issue.params?.limit)
  const message = (pastLimit.length ? pastLimit : issues)
    .slice(0, 5)
    .map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message))
    .join("; ")
  throw refused(refusal(pastLimit.length ? "limit_exceeded" : "invalid_request", message))
}

/** The second argument of a `refine` whose failure is `limit_exceeded`. */
export function pastLimit(limit: number, what: string): z.core.$ZodCustomParams {
  return { message: `The limit is ${limit} ${what}`, params: { limit }, abort: true }
}

// PostgreSQL stores neither a NUL nor half of a surrogate pair.
// eslint-disable-next-line no-control-regex
const UNSTORABLE = /[\u0000\p{Surrogate}]/u

/** Whether PostgreSQL can store every string in a JSON value. */
export function isStorable(value: unknown): boolean {
  return typeof value === "object" && value !== null
    ? Object.entries(value).flat().every(isStorable)
    : typeof value !== "string" || !UNSTORABLE.test(value)
}

export function text(maxLength: number): z.ZodString {
  return z.string().max(maxLength).refine(isStorable, "Contains a character that is not valid text")
}

export const id = text(255).min(1)

/** Looser than a registration's check, since other systems hold addresses that it would refuse. */
export const emailAddress = text(254)
  .trim()
  .regex(/^[^\s@]+@[^\s@]+$/, "Expected an email address")

export const idempotencyKey = text(255).min(1)

export const signedPoints = z
  .number()
  .refine((value) => Math.abs(value) <= LIMITS.points, pastLimit(LIMITS.points, "points"))
  .refine(Number.isInteger, "Points are whole numbers")

export const points = signedPoints.refine((value) => value >= 0, "Points cannot be negative here")

export const amount = z
  .number()
  .min(0)
  .refine((value) => value <= LIMITS.amount, pastLimit(LIMITS.amount, "for an amount"))

/** A currency code in any letter case, left as it is written. */
export const anyCaseCurrency = z.string().refine(isCurrency, "Not an ISO 4217 currency code")

export const currencyCode = anyCaseCurrency.transform((code) => code.toLowerCase())

/** An ISO 8601 time with its offset, or a day, which starts at midnight UTC. */
export const timestamp = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], {
    error: "Expected an ISO 8601 time with its offset, such as 2030-01-31T12:00:00Z",
  })
  .transform((value) => new Date(value).toISOString())
  .refine((value) => /^(19[7-9]|[2-9]\d\d)\d-/.test(value), "Expected a year from 1970 to 9999")

/** Like `timestamp`, but a day is left as text, to be read in the program's time zone. */
export const dayOrTime = z.string().superRefine((value, context) => {
  timestamp.safeParse(value).error?.issues.forEach(({ message }) => context.addIssue(message))
})

/** In a query string, a name with no value is true. */
export const yesOrNo = z.union(
  [z.boolean(), z.stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"] })],
  { error: "Expected true or false" }
)

/** A list that is refused by its length before its items are looked at. */
export function limitedList<Item extends z.ZodType>(
  item: Item,
  limit: number,
  what: string
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  return z
    .custom<z.input<Item>[]>()
    .refine((list) => !Array.isArray(list) || list.length <= limit, pastLimit(limit, what))
    .pipe(z.array(item))
}

export const money = z
  .record(z.string(), amount)
  .superRefine((amounts, context) => {
    const codes = Object.keys(amounts)
    for (const code of codes.filter((it) => !anyCaseCurrency.safeParse(it).success)) {
      context.addIssue({ code: "custom", path: [code], message: "Not an ISO 4217 currency code" })
    }
    if (new Set(codes.map((code) => code.toLowerCase())).size < codes.length) {
      context.addIssue({ code: "custom", message: "A currency is listed twice" })
    }
  })
  .transform((amounts) =>
    Object.fromEntries(Object.entries(amounts).map(([code, value]) => [code.toLowerCase(), value]))
  )

export const ids = z.array(id).max(1_000)

export const locale = z
  .string()
  .regex(/^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i, "Not a locale, such as de-CH")
