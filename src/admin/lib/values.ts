import type { Listing } from "../../core/listing"
import type { Money } from "../../wire/rewards"

/** Starts the value of a number or a date that was typed but cannot be read. No check passes it. */
export const UNREAD = "?"

/** An input's text for each currency. */
export type MoneyText = Record<string, string>

export function textOf(value: number | null | undefined): string {
  return value?.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 12 }) ?? ""
}

export function numberOf(text: string): number | null {
  return text === "" ? null : Number(text)
}

/** Keeps the amounts in currencies that the store does not sell in. */
export function moneyText(money: Money | undefined, currencies: string[]): MoneyText {
  const codes = new Set([...currencies, ...Object.keys(money ?? {})])
  return Object.fromEntries([...codes].map((code) => [code, textOf(money?.[code])]))
}

export function moneyOf(amounts: MoneyText): Money {
  const given = Object.entries(amounts).filter(([, text]) => text !== "")
  return Object.fromEntries(given.map(([code, text]) => [code, Number(text)]))
}

type Texts = Record<"name" | "description" | "fine_print", string>

export type TranslationRow = Texts & { locale: string }

export function textsOf(texts: Partial<Record<keyof Texts, string | null>> = {}): Texts {
  const { name, description, fine_print } = texts
  return { name: name ?? "", description: description ?? "", fine_print: fine_print ?? "" }
}

export function translationRows(translations: Listing["translations"] = {}): TranslationRow[] {
  return Object.entries(translations).map(([locale, it]) => ({ locale, ...textsOf(it) }))
}

/** Empty texts are left out. */
export function translationsOf(rows: TranslationRow[]): Listing["translations"] {
  return Object.fromEntries(
    rows.map(({ locale, ...texts }) => [
      locale,
      Object.fromEntries(Object.entries(texts).filter(([, text]) => text.trim())),
    ])
  )
}
