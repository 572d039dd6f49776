import { useWords } from "../../lib/words"

/** Formats for the figures of insights. One that has no value is a dash. */
export function useFigureWords(
  currencyCode: string | null
): Record<"amount" | "rate", (value: number | null) => string> {
  const { money, percent } = useWords()
  return {
    amount: (value) => (value === null || !currencyCode ? "-" : money(value, currencyCode)),
    rate: (value) => (value === null ? "-" : percent(Math.round(value * 1_000) / 1_000)),
  }
}
