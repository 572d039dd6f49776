import type { NotificationKind } from "../../wire/offers"
import type { KindSettings, NotificationSettings } from "../notices"
import { de } from "./languages/de"
import { en } from "./languages/en"
import { es } from "./languages/es"
import { fr } from "./languages/fr"
import type { Language } from "./languages/language"

export const LANGUAGES: ReadonlyMap<string, Language> = new Map(Object.entries({ en, de, fr, es }))

export const PARTS = ["subject", "body"] as const

export type Part = (typeof PARTS)[number]

/** The templates of one email. */
export interface Wording extends Record<Part, string> {
  /** The locale that they are in, for numbers, dates and names. */
  locale: string
  /** The built-in texts around them. */
  language: Language
}

/** A locale as `Intl` writes it, such as `de-CH` for `de_ch`. Null for anything that is not one. */
export function canonicalLocale(text: unknown): string | null {
  try {
    return typeof text === "string" ? Intl.getCanonicalLocales(text.replace(/_/g, "-"))[0] : null
  } catch {
    return null
  }
}

/** The built-in texts for the first of these locales that has any, or else the English ones. */
export function languageFor(...locales: (string | null)[]): [code: string, language: Language] {
  const code = locales.map(baseOf).find((it) => LANGUAGES.has(it)) ?? "en"
  return [code, LANGUAGES.get(code) ?? en]
}

/**
 * The email in the customer's language if the merchant or the plugin has written it, or else in
 * the store's. Within a language, the merchant's own text comes first.
 */
export function wordingFor(
  kind: NotificationKind,
  settings: Pick<NotificationSettings, "locale"> & Pick<KindSettings, Part>,
  wanted: string | null
): Wording {
  const locales = [wanted, settings.locale, "en"].flatMap((it) => canonicalLocale(it) ?? [])
  const textIn = (locale: string, part: Part): string | undefined =>
    ownText(settings[part], locale) ?? LANGUAGES.get(baseOf(locale))?.kinds[kind][part]
  const [subject, body] = PARTS.map((part) => locales.map((it) => textIn(it, part)).find(Boolean))
  return {
    subject: subject ?? "",
    body: body ?? "",
    locale: locales.find((it) => textIn(it, "body")) ?? "en",
    language: languageFor(...locales)[1],
  }
}

/** The text for the locale, or else for its language. */
function ownText(texts: Record<string, string>, locale: string): string | undefined {
  const keys = Object.keys(texts)
  const key =
    keys.find((it) => it.toLowerCase() === locale.toLowerCase()) ??
    keys.find((it) => it.toLowerCase() === baseOf(locale))
  return key && texts[key]
}

function baseOf(locale: string | null): string {
  return locale?.toLowerCase().split("-")[0] ?? ""
}
