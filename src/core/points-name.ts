// Puts the merchant's name for points into the plugin's own sentences. The server, the dashboard and
// the storefront kit all use this file, so it imports only types.
import type { PointsName } from "../wire/points"

export const DEFAULT_POINTS_NAME: PointsName = { one: "point", other: "points" }

/** The word on its own, and not in a placeholder, a field's name or a path. */
const WORD = /(^|[^\w{./-])((?:a|1|decimal|loyalty) )?(points?)(?![\w}-]| of sale)/gi

/** A refusal puts a user's text in quotes, which may hold more quotes, and a field before a colon. */
const QUOTED_OR_FIELD = /(".*"|[^\s"]+:)/s

export function isDefaultName({ one, other }: PointsName): boolean {
  return one === DEFAULT_POINTS_NAME.one && other === DEFAULT_POINTS_NAME.other
}

/** The name in the locale, or else in its language, or else as it was written. */
export function nameInLocale(name: PointsName, locale: string | null | undefined): PointsName {
  const wanted = locale?.toLowerCase().replace("_", "-")
  const translations = Object.entries(name.translations ?? {})
  const [, own] =
    translations.find(([key]) => key.toLowerCase() === wanted) ??
    translations.find(([key]) => key.toLowerCase() === wanted?.split("-")[0]) ??
    []
  return { ...name, ...own }
}

/** For the start of a sentence. A name with capitals of its own, such as "eCoins", keeps them. */
export function capitalized(name: string): string {
  return name === name.toLowerCase() ? name.replace(/^./u, (first) => first.toUpperCase()) : name
}

/**
 * One of the plugin's own texts, with the name in place of "point" and "points". `fill` fills in the
 * placeholders of the parts between them, so neither a value nor the name is ever read as a template.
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
  const isOne = before === "1 " || word.toLowerCase() === "point"
  const own = isOne ? name.one : name.other
  switch (before) {
    // "One" fits any name, where "a" might have to be "an".
    case "a ":
      return isOne ? `one ${own}` : `a ${own}`
    case "A ":
      return isOne ? `One ${own}` : `A ${own}`
    case "1 ":
      return `1 ${own}`
    default:
      return /^[A-Z]/.test(before + word) ? capitalized(own) : own
  }
}
