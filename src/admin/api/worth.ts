import { worthOf } from "../../core/reports/statement"
import type { Rate } from "../../wire/points"
import { useStoreCurrencies } from "./store"
import { useFormat } from "../lib/format"
import { useStoredProgram } from "../lib/stored-program"

export interface Worth {
  /** That of the store's default currency, or else the program's first. */
  rate: Rate | undefined
  /** What points take off a price, as in "$12.50". Undefined without a rate. */
  worth: (points: number) => string | undefined
}

export function useWorth(): Worth {
  const { money } = useFormat()
  const { rates } = useStoredProgram()
  const main = useStoreCurrencies().data?.[0]
  const rate = rates?.find((it) => it.currency_code === main) ?? rates?.[0]
  return { rate, worth: (points) => rate && money(worthOf(points, rate), rate.currency_code) }
}
