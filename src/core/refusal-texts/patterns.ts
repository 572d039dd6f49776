export type Language = "de" | "fr" | "es"

/**
 * Translations by their English text. There, `{name}` stands for a user's text, and `{name:kind}` for
 * one of `KINDS`. A translation has `{name}`, except for a value that is named `_`.
 */
export type Translations = Record<string, Record<Language, string>>

const NUMBER = String.raw`-?\d+(?:\.\d+)?`

const KINDS = {
  text: ".*?",
  /** An id or a code, which is kept as it is. */
  word: String.raw`\S+?`,
  number: NUMBER,
  money: `${NUMBER} [A-Z]{3}`,
  /** An ISO 8601 time or day. */
  time: String.raw`\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+))?`,
  /** Words of the plugin's own, which have their translation in parts.ts. */
  part: ".+?",
}

export type Kind = keyof typeof KINDS

export const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/g

export interface Pattern {
  regex: RegExp
  kinds: Record<string, Kind>
  texts: Record<Language, string>
}

/** Each matches at the start of a message. Those with the most words of their own come first. */
export function patternsOf(translations: Translations, { whole = false } = {}): Pattern[] {
  const ownLength = (english: string): number => english.replace(PLACEHOLDER, "").length
  return Object.entries(translations)
    .sort(([a], [b]) => ownLength(b) - ownLength(a))
    .map(([english, texts]) => {
      const kinds: Pattern["kinds"] = {}
      const source = english
        .replace(/[.?*+^$()[\]|\\]/g, "\\$&")
        .replace(PLACEHOLDER, (_, name: string, kind: Kind = "text") => {
          kinds[name] = kind
          return `(?<${name}>${KINDS[kind]})`
        })
      // Another sentence may follow a sentence, and another field's fault may follow anything.
      const end = whole ? "$" : /[.?:]$/.test(english) ? "(?=$|;? )" : String.raw`(?=$|; \S+: )`
      return { regex: new RegExp(`^${source}${end}`, whole ? "si" : "s"), kinds, texts }
    })
}
