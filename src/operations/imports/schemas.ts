import { z } from "@medusajs/framework/zod"
import iconv from "iconv-lite"
import { DATE_ORDERS } from "../../core/imports/dates"
import { MODES } from "../../core/imports/decide-row"
import { DECIMAL_MARKS, ROUNDINGS } from "../../core/imports/numbers"
import { CANCELED_ROWS, DEBIT_ROWS } from "../../core/imports/points-check"
import { REPEATED_ROWS } from "../../core/imports/repeated-customers"
import { currencyCode, dayOrTime, idempotencyKey, text, yesOrNo } from "../../utils/input"

export const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t", pipe: "|" } as const

const column = text(255).trim().optional()

export const importOptions = z.strictObject({
  mode: z.enum(MODES).default("add"),
  dry_run: yesOrNo.default(false),
  reason: text(1_000).trim().min(1).default("Imported balance"),
  filename: text(255).optional(),
  batch: text(255).optional(),
  skip_paid: yesOrNo.default(false),
  guests: yesOrNo.default(false),
  unknown: z.enum(["skip", "wait"]).default("skip"),
  notify: yesOrNo.default(false),
  tier_expires_at: z
    .union([z.literal("never"), dayOrTime], {
      error: "Expected a day, such as 2030-12-31, or never",
    })
    .optional(),
  currency_code: currencyCode.optional(),
  idempotency_key: idempotencyKey.optional(),

  email_column: column,
  customer_id_column: column,
  points_column: column,
  expires_at_column: column,
  birthday_column: column,
  reason_column: column,
  phone_column: column,
  used_points_column: column,
  tier_column: column,
  tier_expires_at_column: column,
  lifetime_spend_column: column,
  currency_code_column: column,
  referral_code_column: column,
  sheet: column,
  header: yesOrNo.default(true),

  repeated_rows: z.enum(REPEATED_ROWS).optional(),
  canceled_rows: z.enum(CANCELED_ROWS).optional(),
  debit_rows: z.enum(DEBIT_ROWS).optional(),
  date_order: z.enum(DATE_ORDERS).optional(),
  decimal_mark: z.enum(DECIMAL_MARKS).optional(),
  rounding: z.enum(ROUNDINGS).optional(),
  delimiter: z.enum(["comma", "semicolon", "tab", "pipe"]).optional(),
  encoding: text(50)
    .refine((name) => isEncoding(name), "Not a known encoding, such as utf-8 or windows-1250")
    .optional(),
})

export type ImportOptions = z.output<typeof importOptions>

export const tutorialBody = z.strictObject({
  /** The points to give for each point of the tutorial. */
  rate: z.number().positive().max(1_000_000_000).optional(),
  dry_run: z.boolean().default(false),
  idempotency_key: idempotencyKey.optional(),
})

/** iconv also accepts base64 and hex, which are not character encodings. */
function isEncoding(name: string): boolean {
  return !/^(base64|hex|_.*)$/i.test(name) && iconv.encodingExists(name)
}

export const backfillBody = z.strictObject({
  award_points: z.boolean({ error: "Say whether past orders earn points: true or false" }),
  since: dayOrTime.nullish(),
  // Not needed: an order counts once even without a key.
  idempotency_key: idempotencyKey.optional(),
})
