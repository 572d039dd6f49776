import { z } from "zod"
import type { Program } from "../../../core/program"
import type { ExpiryRule, Rate } from "../../../wire/points"
import type { Trial } from "../../api/what-if"
import { anyMoney, type Checks, filled, numberText, numberWhere, whole } from "../../lib/checks"
import type { Translate } from "../../lib/text"
import { moneyOf, moneyText, type MoneyText, textOf } from "../../lib/values"
import { nameCheck, nameOf, type NameValues, nameValues } from "./points-name-values"
import { ruleOf, rulesCheck, ruleValues, type RuleValues } from "./product-rule-values"

export interface RateValues {
  currency_code: string
  earn_rate: string
  point_value: string
}

type Unchanged = Omit<
  Program,
  | "rates"
  | "pending_days"
  | "min_redeem_points"
  | "max_redeem_share"
  | "min_payable"
  | "expiry"
  | "points_name"
  | "product_rules"
>

export interface ProgramValues extends Unchanged {
  rates: RateValues[]
  pending_days: string
  min_redeem_points: string
  max_percent: string
  min_payable: MoneyText
  points_name: NameValues
  product_rules: RuleValues[]
  expiry_mode: ExpiryRule["mode"] | "never"
  expiry_days: string
  expiry_month: string
  expiry_day: string
}

const MAX_DAYS = 36_500

export function valuesOf(program: Program, currencies: string[]): ProgramValues {
  const { rates, pending_days, min_redeem_points, max_redeem_share, expiry, ...same } = program
  const codes = new Set([...currencies, ...rates.map((rate) => rate.currency_code)])
  const yearly = expiry?.mode === "calendar" ? expiry : { month: 12, day: 31 }
  return {
    ...same,
    rates: [...codes].map((currency_code) => {
      const rate = rates.find((it) => it.currency_code === currency_code)
      return {
        currency_code,
        earn_rate: textOf(rate?.earn_rate),
        point_value: textOf(rate?.point_value),
      }
    }),
    pending_days: textOf(pending_days),
    min_redeem_points: textOf(min_redeem_points),
    max_percent: textOf(max_redeem_share * 100),
    min_payable: moneyText(program.min_payable, [...codes]),
    points_name: nameValues(program.points_name),
    product_rules: program.product_rules.map(ruleValues),
    expiry_mode: expiry?.mode ?? "never",
    expiry_days: textOf(expiry && "days" in expiry ? expiry.days : 365),
    expiry_month: textOf(yearly.month),
    expiry_day: textOf(yearly.day),
  }
}

export function programOf(values: ProgramValues): Program {
  const { rates, max_percent, expiry_mode, expiry_days, expiry_month, expiry_day, ...same } = values
  const expiry: ExpiryRule | null =
    expiry_mode === "never"
      ? null
      : expiry_mode === "calendar"
        ? { mode: expiry_mode, month: Number(expiry_month), day: Number(expiry_day) }
        : { mode: expiry_mode, days: Number(expiry_days) }
  return {
    ...same,
    rates: rates.filter(isGiven).map(rateOf),
    pending_days: Number(values.pending_days),
    min_redeem_points: Number(values.min_redeem_points),
    max_redeem_share: Number(textOf(Number(max_percent) / 100)),
    min_payable: moneyOf(values.min_payable),
    points_name: nameOf(values.points_name),
    product_rules: values.product_rules.map(ruleOf),
    expiry,
  }
}

/** Only what differs, so that untouched default rates go on following the store's currencies. */
export function changesOf(saved: ProgramValues, values: ProgramValues): Partial<Program> {
  const before: Record<string, unknown> = { ...programOf(saved) }
  return Object.fromEntries(
    Object.entries(programOf(values)).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name])
    )
  )
}

export function isGiven({ earn_rate, point_value }: RateValues): boolean {
  return earn_rate !== "" || point_value !== ""
}

export function rateOf({ currency_code, earn_rate, point_value }: RateValues): Rate {
  return { currency_code, earn_rate: Number(earn_rate), point_value: Number(point_value) }
}

export function rateCheck(t: Translate): z.ZodType {
  return z.looseObject({
    earn_rate: numberText(t, { min: 0, max: 1_000_000 }),
    point_value: numberWhere(t, (value) => value >= 1e-9 && value <= 1e9, t("validation.amount")),
  })
}

export function programChecks(t: Translate, values: ProgramValues): Checks<ProgramValues> {
  const { expiry_mode: mode } = values
  const [first = z.unknown(), ...others] = values.rates.map((rate) =>
    isGiven(rate) ? rateCheck(t) : z.unknown()
  )
  const lastDay = new Date(2000, Number(values.expiry_month), 0).getDate()
  return {
    rates: values.rates.length > 0 && z.tuple([first, ...others]),
    pending_days: whole(t, 0, MAX_DAYS),
    min_redeem_points: whole(t, 1, 1e12),
    max_percent: numberText(t, { min: 0, max: 100 }),
    expiry_days: (mode === "age" || mode === "inactivity") && whole(t, 1, MAX_DAYS),
    expiry_day: mode === "calendar" && whole(t, 1, lastDay),
    min_payable: anyMoney(t, values.min_payable),
    time_zone: filled(t),
    product_rules: rulesCheck(t),
    points_name: nameCheck(t, values.points_name),
  }
}

export function trialOf(values: ProgramValues): Trial {
  return { program: programOf(values) }
}
