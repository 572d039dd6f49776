import { useMemo } from "react"
import { type Edge, momentOf } from "../../core/typed/moments"
import type { Money } from "../../wire/rewards"
import { type Format, useFormat } from "./format"
import { useStoredProgram } from "./stored-program"
import { type Translate, useText } from "./text"

export interface Words extends Format {
  t: Translate
  /** "1,200 points" */
  points: (count: number) => string
  signed: (value: number) => string
  percent: (share: number) => string
  /** An amount in each of its currencies. */
  amounts: (money: Money) => string
  /** The last day of something that ends then, in the program's time zone. */
  lastDay: (end: string) => string
  /** A start or an end in the program's time zone, with no time if it takes in the whole day. */
  moment: (at: string, edge: Edge) => string
}

/** The texts and the formats together. */
export function useWords(): Words {
  const t = useText()
  const format = useFormat()
  const { time_zone } = useStoredProgram()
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
      lastDay: (end) => format.date(`${momentOf(new Date(end), "end", time_zone).day}T12:00`),
      moment: (at, edge) => {
        const { day, time } = momentOf(new Date(at), edge, time_zone)
        const timeStyle = time ? "short" : undefined
        return new Date(`${day}T${time || "12:00"}Z`).toLocaleString(format.locale, {
          dateStyle: "medium",
          timeStyle,
          timeZone: "UTC",
        })
      },
    }),
    [t, format, time_zone]
  )
}
