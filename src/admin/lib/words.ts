import { useMemo } from "react"
import type { Money } from "../../wire/rewards"
import { type Format, useFormat } from "./format"
import { type Translate, useText } from "./text"

export interface Words extends Format {
  t: Translate
  /** "1,200 points" */
  points: (count: number) => string
  signed: (value: number) => string
  percent: (share: number) => string
  /** An amount in each of its currencies. */
  amounts: (money: Money) => string
}

/** The texts and the formats together. */
export function useWords(): Words {
  const t = useText()
  const format = useFormat()
  return useMemo(
    () => ({
      ...format,
      t,
      points: (count) => t("general.pointCount", { count, value: format.number(count) }),
      signed: (value) => value.toLocaleString(format.locale, { signDisplay: "exceptZero" }),
      percent: (share) =>
        share.toLocaleString(format.locale, { style: "percent", maximumFractionDigits: 2 }),
      amounts: (money) =>
        Object.entries(money)
          .map(([code, amount]) => format.money(amount, code))
          .join(" / "),
    }),
    [t, format]
  )
}
