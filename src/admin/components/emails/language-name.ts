import { useFormat } from "../../lib/format"

/** Names a locale in the dashboard's language: `de-CH` is "Swiss High German". */
export function useLanguageName(): (locale: string) => string {
  const names = new Intl.DisplayNames(useFormat().locale, { type: "language" })
  return (locale) => names.of(locale) ?? locale
}
