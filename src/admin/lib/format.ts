import { useMemo } from "react"
import { useTranslation } from "react-i18next"

export interface Format {
  locale: string
  number: (value: number) => string
  money: (amount: number, currencyCode: string) => string
  currencySymbol: (currencyCode: string) => string
  date: (value: string | Date) => string
  dateTime: (value: string | Date) => string
}

/** The browser's locale if it speaks the dashboard's language, since it also knows the region. */
export function localeOf(language: string): string {
  // The dashboard writes "pt-BR" as "ptBR".
  const tag = language.replace(/^([a-z]{2})([A-Z]{2})$/, "$1-$2")
  const wanted = navigator.languages.find((it) => it.startsWith(`${tag}-`)) ?? tag
  try {
    return new Intl.Locale(wanted).toString()
  } catch {
    return "en"
  }
}

export function useFormat(): Format {
  const { language } = useTranslation("loyaltyProgram").i18n
  return useMemo(() => {
    const locale = localeOf(language)
    const inCurrency = (currency: string): Intl.NumberFormat =>
      new Intl.NumberFormat(locale, { style: "currency", currency })
    return {
      locale,
      number: (value) => value.toLocaleString(locale, { maximumFractionDigits: 6 }),
      money: (amount, code) => inCurrency(code).format(amount),
      currencySymbol: (code) =>
        new Intl.NumberFormat(locale, {
          style: "currency",
          currency: code,
          currencyDisplay: "narrowSymbol",
        })
          .formatToParts(0)
          .find((part) => part.type === "currency")?.value ?? code.toUpperCase(),
      date: (value) => new Date(value).toLocaleDateString(locale, { dateStyle: "medium" }),
      dateTime: (value) =>
        new Date(value).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" }),
    }
  }, [language])
}
