import { z } from "zod"
import type { PointsName } from "../../../wire/points"
import { localeAmong } from "../../lib/checks"
import type { Translate } from "../../lib/text"

type Forms = Pick<PointsName, "one" | "other">

export interface NameValues extends Forms {
  translations: (Forms & { locale: string })[]
}

const MAX_LENGTH = 40

export function nameValues({ one, other, translations = {} }: PointsName): NameValues {
  const rows = Object.entries(translations).map(([locale, forms]) => ({ locale, ...forms }))
  return { one, other, translations: rows }
}

export function nameOf({ one, other, translations }: NameValues): PointsName {
  const byLocale = Object.fromEntries(translations.map(({ locale, ...forms }) => [locale, forms]))
  return { one, other, ...(translations.length > 0 && { translations: byLocale }) }
}

export function nameCheck(t: Translate, { translations }: NameValues): z.ZodType {
  const form = z
    .string()
    .trim()
    .min(1, t("validation.required"))
    .max(MAX_LENGTH, t("settings.name.tooLong", { max: MAX_LENGTH }))
  const forms = { one: form, other: form }
  const locale = localeAmong(t, translations)
  return z.object({ ...forms, translations: z.array(z.object({ locale, ...forms })) })
}
