// Refusals are made, stored and passed between workflows in English. To translate one, its sentences
// are matched against the English texts of the tables in this folder.
import type { PointsName } from "../../wire/points"
import { nameInLocale, withPointsName } from "../points-name"
import { FIELDS } from "./fields"
import { IMPORT_FILES } from "./import-files"
import { IMPORT_ROWS } from "./import-rows"
import { PARTS } from "./parts"
import { type Kind, type Language, type Pattern, patternsOf, PLACEHOLDER } from "./patterns"
import { SHOPPERS } from "./shoppers"
import { STAFF } from "./staff"

export const REFUSALS = { ...SHOPPERS, ...STAFF, ...FIELDS }
export const IMPORT_MESSAGES = { ...IMPORT_FILES, ...IMPORT_ROWS }

/** A longer message repeats a request's own text, and matching that could take long. */
const MAX_LENGTH = 2_000

const LOCALE = /^(de|fr|es)(-[a-z]{2})?(?![a-z])/i
const SEPARATOR = /^;? /
const FIELD = /^\S+: /

const refusals = patternsOf(REFUSALS)
const importMessages = patternsOf({ ...REFUSALS, ...IMPORT_MESSAGES })
const parts = patternsOf(PARTS, { whole: true })

export interface Program {
  points_name: PointsName
  time_zone: string
}

interface Reader extends Program {
  language: Language
  locale: string
}

/** Whether refusals have translations for this locale. */
export function isTranslated(locale: string): boolean {
  return LOCALE.test(locale)
}

/** The message in the locale's language, with the points' name. Null if it has no translation. */
export function translateRefusal(message: string, locale: string, program: Program): string | null {
  return translate(message, locale, program, refusals)
}

/** As `translateRefusal`, for what the dashboard shows about an import. */
export function translateImportMessage(
  message: string,
  locale: string,
  program: Program
): string | null {
  return translate(message, locale, program, importMessages)
}

function translate(
  message: string,
  wanted: string,
  { points_name, time_zone }: Program,
  patterns: Pattern[]
): string | null {
  const [locale, language] = LOCALE.exec(wanted.toLowerCase()) ?? []
  if (!locale || message.length > MAX_LENGTH) {
    return null
  }
  const reader: Reader = {
    language: language as Language,
    locale,
    points_name: nameInLocale(points_name, wanted),
    time_zone,
  }
  let [done, rest] = ["", message]
  while (rest) {
    const separator = SEPARATOR.exec(rest)?.[0] ?? ""
    const sentence = rest.slice(separator.length)
    const field = FIELD.exec(sentence)?.[0] ?? ""
    const afterField = field && firstOf(sentence.slice(field.length), patterns, reader)
    const found = afterField || firstOf(sentence, patterns, reader)
    if (!found) {
      break
    }
    done += separator + (afterField ? field : "") + found.text
    rest = found.rest
  }
  return done ? done + rest : null
}

/** Translates the start of a text. A pattern fits only if its parts have translations too. */
function firstOf(
  english: string,
  patterns: Pattern[],
  reader: Reader
): { text: string; rest: string } | null {
  for (const { regex, kinds, texts } of patterns) {
    const match = regex.exec(english)
    if (!match) {
      continue
    }
    const values = Object.fromEntries(
      Object.entries(kinds).map(([name, kind]) => [
        name,
        inWords(match.groups?.[name] ?? "", kind, reader),
      ])
    )
    if (!Object.values(values).includes(null)) {
      const text = withPointsName(texts[reader.language], reader.points_name, (part) =>
        part.replace(PLACEHOLDER, (_, name: string) => values[name] ?? "")
      )
      return { text, rest: english.slice(match[0].length) }
    }
  }
  return null
}

function inWords(value: string, kind: Kind, reader: Reader): string | null {
  const { locale, time_zone } = reader
  switch (kind) {
    case "part":
      return firstOf(value, parts, reader)?.text ?? null
    case "number":
      return Number(value).toLocaleString(locale, { maximumFractionDigits: 20 })
    case "money": {
      const [amount, currency] = value.split(" ")
      const style = { style: "currency", currency, maximumFractionDigits: 20 } as const
      return Number(amount).toLocaleString(locale, style)
    }
    case "time":
      return new Date(value).toLocaleString(locale, {
        dateStyle: "medium",
        ...(value.includes("T")
          ? { timeStyle: "short", timeZone: time_zone }
          : { timeZone: "UTC" }),
      })
    default:
      return value
  }
}
