import { LIMITS } from "../limits"
import { quoted, Unreadable } from "./unreadable"

export const DECIMAL_MARKS = ["point", "comma"] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

export const ROUNDINGS = ["down", "nearest", "up"] as const
export type Rounding = (typeof ROUNDINGS)[number]

export interface NumberFormat {
  /** Without it, `1,200` and `1.200` are both 1200, since points are whole. */
  decimal_mark?: DecimalMark
  /** Without it, a fraction of a point is refused. */
  rounding?: Rounding
}

const MAX_LENGTH = 60

function grammar(decimal: string, separators: string): RegExp {
  const thousands = String.raw`[1-9]\d{0,2}(?<by>[${separators}])\d{3}(?:\k<by>\d{3})*`
  const lakhs = decimal === "." ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : ""
  return new RegExp(
    String.raw`^(?=.*\d)(?<whole>\d*|${thousands}${lakhs})(?:[${decimal}](?<fraction>\d*))?$`
  )
}

const GRAMMARS: Record<DecimalMark, RegExp> = {
  point: grammar(".", ", '"),
  comma: grammar(",", ". '"),
}

interface Reading {
  mark: DecimalMark
  negative: boolean
  whole: string
  fraction: string | undefined
}

/** `1.200E+03` has all its digits. `1.2E+03` may have been rounded, and is left as it is. */
function withoutExponent(text: string): string {
  return text.replace(
    /^(\d)[.,](\d+)e\+?(\d\d?)$/i,
    (all, first: string, rest: string, exponent) =>
      rest.length >= Number(exponent) && !/[1-9]/.test(rest.slice(Number(exponent)))
        ? first + rest.slice(0, Number(exponent))
        : all
  )
}

/** The number that the text means with each decimal mark that can read it. */
function readingsOf(text: string): Reading[] {
  if (text.length > MAX_LENGTH) {
    return []
  }
  const signed = text
    .replace(/[\uff01-\uff5e\s]/g, (character) => character.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/^'| ?(points?|pts?\.?)$/gi, "")
    .replace(/^\((.*)\)$|^(.*)-$/, "-$1$2")
  const digits = withoutExponent(signed.replace(/^[+-] ?/, ""))
  return DECIMAL_MARKS.flatMap((mark) => {
    const parts = GRAMMARS[mark].exec(digits)?.groups
    const negative = signed.startsWith("-")
    return parts
      ? { mark, negative, whole: parts.whole.replace(/\D/g, ""), fraction: parts.fraction }
      : []
  })
}

/** The mark that a number uses for decimals: for certain in `1.25`, perhaps in `1.250`. */
export function decimalMarkIn(text: string): { mark: DecimalMark; certain: boolean } | null {
  const readings = /[.,．，]/.test(text) ? readingsOf(text) : []
  const withFraction = readings.find((reading) => reading.fraction)
  return withFraction ? { mark: withFraction.mark, certain: readings.length === 1 } : null
}

export function readPoints(text: string, { decimal_mark, rounding }: NumberFormat = {}): number {
  if (/^[1-9]\d{0,11}$/.test(text)) {
    return Number(text)
  }
  const readings = readingsOf(text).filter(({ mark }) => mark === (decimal_mark ?? mark))
  const reading = readings.find(({ fraction }) => fraction === undefined) ?? readings.at(0)
  if (!reading) {
    throw new Unreadable(whyNoNumber(text, decimal_mark))
  }
  const { negative, whole, fraction = "" } = reading
  const isWhole = !/[1-9]/.test(fraction)
  if (!isWhole && !rounding) {
    throw new Unreadable(
      `${quoted(text)} is not a whole number of points. Set rounding to down, nearest or up.`
    )
  }
  const awayFromZero =
    rounding === "nearest" ? fraction >= "5" : !isWhole && (rounding === "up") !== negative
  const size = Number(whole) + Number(awayFromZero)
  if (size > LIMITS.points) {
    throw new Unreadable(`${quoted(text)} is past the limit of ${LIMITS.points} points.`)
  }
  return negative ? 0 - size : size
}

const SYMBOLS: Record<string, string> = { "€": "eur", "£": "gbp", "₹": "inr" }

/** An amount of money as exact decimal text, with its currency if the cell shows one. */
export function readMoney(
  text: string,
  mark: DecimalMark | undefined
): { amount: string; currency_code: string | undefined } {
  const sign = /^(?:[a-z]{0,2}\p{Sc}|[a-z]{3}) ?| ?(?:\p{Sc}|[a-z]{3})$/giu
  const short = text.slice(0, MAX_LENGTH + 1)
  const readings = readingsOf(short.replace(sign, ""))
  // Money rarely has three decimals, so `1,200` is thousands unless the setting says otherwise.
  const reading =
    readings.find((it) => it.mark === mark) ??
    readings.find(({ fraction }) => fraction === undefined) ??
    readings.at(0)
  if (!reading || reading.negative || Number(reading.whole) > LIMITS.amount) {
    throw new Unreadable(`${quoted(text)} is not an amount of money.`)
  }
  const code = /[a-z]{3}/i.exec(short)?.[0].toLowerCase()
  return {
    amount: `${reading.whole || 0}.${reading.fraction || 0}`,
    currency_code: code ?? SYMBOLS[/\p{Sc}/u.exec(short)?.[0] ?? ""],
  }
}

function whyNoNumber(text: string, mark: DecimalMark | undefined): string {
  if (text === "") {
    return "The points are missing."
  }
  if (/^[+-]?\d([.,]\d+)?e[+-]?\d+$/i.test(text)) {
    return `${quoted(text)} may have lost digits in a spreadsheet. Write the points in full.`
  }
  return readingsOf(text).length > 0
    ? `${quoted(text)} is not a number when decimal_mark is ${mark}.`
    : `${quoted(text)} is not a number of points.`
}
