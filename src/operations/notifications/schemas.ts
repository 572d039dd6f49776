import { z } from "@medusajs/framework/zod"
import { canonicalLocale } from "../../core/emails/wording"
import { byKind, NOTICE_KINDS, SOURCES } from "../../core/notices"
import { id, locale as localeText, text } from "../../utils/input"

const MAX_LOCALES = 30

const name = text(255).trim().min(1)
const subject = text(500).trim().min(1)
const body = text(5_000).trim().min(1)

const locale = localeText.max(35).refine(canonicalLocale, "Not a locale, such as de-CH")

const webAddress = text(1_000)
  .trim()
  .refine(
    (url) => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url),
    "Expected a web address that starts with https:// or http://"
  )

function byLocale(part: z.ZodString): z.ZodRecord<z.ZodString, z.ZodString> {
  return z
    .record(locale, part)
    .refine((it) => Object.keys(it).length <= MAX_LOCALES, `At most ${MAX_LOCALES} locales`)
}

const kindChanges = z
  .strictObject({
    enabled: z.boolean(),
    template: name,
    subject: byLocale(subject),
    body: byLocale(body),
  })
  .partial()

export const notificationChanges = z
  .strictObject({
    enabled: z.boolean(),
    channels: z.array(name).min(1).max(10),
    source: z.enum(SOURCES),
    locale,
    store_url: webAddress.nullable(),
    backend_url: webAddress
      .refine((url) => !/[?#]/.test(url), "Expected an address with no ? or #")
      .nullable(),
    kinds: z.strictObject(byKind(() => kindChanges.optional())),
  })
  .partial()

/** `subject` and `body` stand in for the saved ones. */
export const testBody = z.strictObject({
  kind: z.enum(NOTICE_KINDS),
  locale: locale.optional(),
  subject: subject.optional(),
  body: body.optional(),
})

export const previewBody = testBody.extend({ customer_id: id.optional() })
