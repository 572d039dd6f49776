import { Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { type Control, useWatch } from "react-hook-form"
import { worthOf } from "../../../core/reports/statement"
import type { Rate } from "../../../wire/points"
import { useWords, type Words } from "../../lib/words"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Body } from "../parts"
import { isGiven, type ProgramValues, rateCheck, rateOf } from "./program-values"

const SAMPLE_SPENDS = [100, 1_000, 10_000, 100_000, 1_000_000]

const Field = fieldsOf<ProgramValues>()

/** "Spend $100.00, earn 100 points, worth $1.00 (1% back)" */
function sentenceOf(rate: Rate, { t, money, points, percent }: Words): string {
  const earnedBy = (spend: number): number => Math.floor(+(spend * rate.earn_rate).toFixed(6))
  const spend = SAMPLE_SPENDS.find((it) => earnedBy(it) > 0) ?? SAMPLE_SPENDS[0]
  return t("settings.sentence", {
    spend: money(spend, rate.currency_code),
    points: points(earnedBy(spend)),
    worth: money(worthOf(earnedBy(spend), rate), rate.currency_code),
    share: percent(rate.earn_rate * rate.point_value),
  })
}

export function RateFields({ control }: { control: Control<ProgramValues> }): ReactNode {
  const words = useWords()
  const { t, money } = words
  return useWatch({ control, name: "rates" }).map((rate, at) => {
    const currency = rate.currency_code.toUpperCase()
    const isValid = rateCheck(t).safeParse(rate).success
    return (
      <Body key={currency}>
        <Pair>
          <Field.Number
            name={`rates.${at}.earn_rate`}
            label={t("settings.earnRate", { amount: money(1, currency) })}
          />
          <Field.Number
            name={`rates.${at}.point_value`}
            label={t("settings.pointValue", { currency })}
          />
        </Pair>
        <Text size="small" weight="plus" role="status" className="rounded-lg bg-ui-bg-subtle p-3">
          {isValid
            ? sentenceOf(rateOf(rate), words)
            : t(isGiven(rate) ? "settings.incomplete" : "settings.noRate", { currency })}
        </Text>
      </Body>
    )
  })
}
