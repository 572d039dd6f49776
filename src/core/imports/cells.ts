/* eslint-disable no-control-regex */

// Control characters, zero-width spaces, direction marks and halves of surrogate pairs.
const INVISIBLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\u200b\u200e\u200f\u202a-\u202e\ufeff\p{Cs}]/gu

/** Where a spreadsheet may start a cell, if a formula follows. Some split lines at semicolons. */
const FORMULA_START =
  /(?<=^|[;\t\r\n])(?=(?:(?![\t\r\n])[\s"\x00-\x1f])*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g

const PLACEHOLDER = /^(|[-–—]+|#?n\/?a|nan|null|none|\\n|0000-00-00( 00:00:00)?)$/i

/** A cell without its padding, and without the marks that made a spreadsheet keep it as text. */
export function cleaned(cell: string): string {
  return cell
    .replace(INVISIBLE, "")
    .replace(/[\u00a0\u202f]/g, " ")
    .trim()
    .replace(/^=?"([^"]*)"$/, "$1")
    .replace(/^'(?=[=+\-@])/, "")
    .trim()
}

/** Whether a cell says that it has no value. */
export function isBlank(text: string): boolean {
  return PLACEHOLDER.test(text)
}

/** Escapes text so that no spreadsheet runs it as a formula. */
export function defused(text: string): string {
  return text.replace(FORMULA_START, "'")
}

/** The address in `mailto:ann@example.com` or `Ann <ann@example.com>`. */
export function addressIn(text: string): string {
  const address = /<([^<>]+)>$/.exec(text)?.[1] ?? text.replace(/^mailto:/i, "")
  return address.trim().normalize("NFC")
}

/** In lower case and without accents. */
export function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
}

/**
 * Whether text that was decoded as Windows-1252 looks like a Western language. Other scripts come
 * out as runs of accented letters, and Central European letters or UTF-8 as symbols inside words.
 */
export function looksWestern(text: string): boolean {
  const garbled = /[^\x00-\xa0]{3}|[ÃÂ][^\x00-\x7f]|\p{L}[³¹¿£¥¾¼¯]\p{L}|[\ufffdƒþðÞÐ]/u
  const wordOfAccents = /(?<!\p{L})[À-ÿ]{2}(?!\p{L})/u
  return !garbled.test(text) && !wordOfAccents.test(text)
}
