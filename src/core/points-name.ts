// Puts the merchant's name for points into the plugin's own sentences. The server, the dashboard and
// the storefront kit all use this file, so it imports only types.
import type { PointsName } from "../wire/points"

export const DEFAULT_POINTS_NAME: PointsName = { one: "point", other: "points" }

/** In English and French, German and Spanish. No language has another's word for something else. */
const WORDS = "points?(?: de fidélité)?|(?:Treue)?punkte?|puntos?(?: de fidelidad)?"
const SINGULAR = /^(point|punkt|punto)$/i
const OTHER_MEANINGS = " (?:of sale|de vente|de venta|d[eé]cimal|y coma)"

/** The word on its own, and not in a placeholder, a field's name or a path. */
const WORD = new RegExp(
  `(^|[^\\w{./-])((?:a|1|de|decimal|loyalty) )?(${WORDS})(?![\\w}-]|${OTHER_MEANINGS})`,
  "gi"
)

/** A refusal puts a user's text in quotes, which may hold more quotes, and a field before a colon. */
const QUOTED_OR_FIELD = /(".*"|[^\s"]+:)/s

export function isDefaultName({ one, other }: PointsName): boolean {
  return one === DEFAULT_POINTS_NAME.one && other === DEFAULT_POINTS_NAME.other
}

/** The translation for a locale, or else for its language. */
export function forLocale<Translation>(
  translations: Record<string, Translation> | null | undefined,
  locale: string | null | undefined
): Translation | undefined {
  const wanted = locale?.toLowerCase().replace("_", "-")
  const all = Object.entries(translations ?? {})
  const found =
    all.find(([key]) => key.toLowerCase() === wanted) ??
    all.find(([key]) => key.toLowerCase() === wanted?.split("-")[0])
  return found?.[1]
}

/** The name in the locale, or else in its language, or else as it was written. */
export function nameInLocale(name: PointsName, locale: string | null | undefined): PointsName {
  return { ...name, ...forLocale(name.translations, locale) }
}

/** For the start of a sentence. A name with capitals of its own, such as "eCoins", keeps them. */
export function capitalized(name: string): string {
  return name === name.toLowerCase() ? name.replace(/^./u, (first) => first.toUpperCase()) : name
}

/**
 * One of the plugin's own texts, with the name in place of its language's "point" and "points". `fill`
 * fills in the placeholders of the parts between them, so neither a value nor the name is ever read
 * as a template.
 */
export function withPointsName(
  template: string,
  name: PointsName,
  fill: (part: string) => string = (part) => part
): string {
  if (isDefaultName(name)) {
    return fill(template)
  }
  let [text, end] = ["", 0]
  for (const { 0: whole, 1: gap, 2: before = "", 3: word, index } of template.matchAll(WORD)) {
    if (before.toLowerCase() !== "decimal ") {
      text += fill(template.slice(end, index) + gap) + renamed(before, word, name)
      end = index + whole.length
    }
  }
  return text + fill(template.slice(end))
}

/** A finished refusal with the name in it. What the refusal quotes is left as it is. */
export function refusalWithPointsName(message: string, name: PointsName): string {
  return message
    .split(QUOTED_OR_FIELD)
    .map((part, at) => (at % 2 === 0 ? withPointsName(part, name) : part))
    .join("")
}

function renamed(before: string, word: string, name: PointsName): string {
  const isOne = before === "1 " || SINGULAR.test(word)
  const own = isOne ? name.one : name.other
  switch (before) {
    // "One" fits any name, where "a" might have to be "an".
    case "a ":
      return isOne ? `one ${own}` : `a ${own}`
    case "A ":
      return isOne ? `One ${own}` : `A ${own}`
    case "1 ":
      return `1 ${own}`
    // French drops the "e" before a vowel: "d’étoiles".
    case "de ":
    case "De ":
      return word.startsWith("point") && /^[aeiouœ]/i.test(own.normalize("NFD"))
        ? `${before[0]}’${own}`
        : before + own
    default:
      return /^[A-Z]/.test(before + word) ? capitalized(own) : own
  }
}
