import { LANGUAGES, type Part, PARTS, wordingFor } from "../../../core/emails/wording"
import type { KindSettings, NotificationSettings } from "../../../core/notices"
import type { NotificationKind } from "../../../wire/offers"

export type Texts = Record<Part, string>

/** One kind of email: by locale, the texts that its customers get. */
export interface EmailValues {
  texts: Record<string, Texts>
}

export function textsIn(
  locale: string,
  kind: NotificationKind,
  settings: NotificationSettings
): Texts {
  const { subject, body } = wordingFor(
    kind,
    { ...settings.kinds[kind], locale: settings.locale },
    locale
  )
  return { subject, body }
}

export function builtInTexts(locale: string, kind: NotificationKind): Texts | undefined {
  const texts = LANGUAGES.get(locale)?.kinds[kind]
  return texts && { subject: texts.subject, body: texts.body }
}

export function emailValuesOf(kind: NotificationKind, settings: NotificationSettings): EmailValues {
  const own = PARTS.flatMap((part) => Object.keys(settings.kinds[kind][part]))
  const locales = [settings.locale, ...LANGUAGES.keys(), ...own]
  return { texts: Object.fromEntries(locales.map((it) => [it, textsIn(it, kind, settings)])) }
}

/** Only what differs from the built-in text is saved, so the rest follows later releases. */
export function ownTextsOf(
  kind: NotificationKind,
  { texts }: EmailValues
): Pick<KindSettings, Part> {
  const own = (part: Part): Record<string, string> =>
    Object.fromEntries(
      Object.entries(texts)
        .map(([locale, it]) => [locale, it[part].trim()])
        .filter(([locale, text]) => text && text !== builtInTexts(locale, kind)?.[part])
    )
  return { subject: own("subject"), body: own("body") }
}
