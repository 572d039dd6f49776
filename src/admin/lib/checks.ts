import { type FieldValues, type Resolver, set } from "react-hook-form"
import { z } from "zod"
import { currencyOf } from "../../core/currency"
import { decimal, ONE } from "../../core/decimal"
import { readTypedNumber } from "../../core/typed/numbers"
import type { Translate } from "./text"
import { type MoneyText, UNREAD } from "./values"

interface NumberRule {
  min: number
  max: number
  whole?: boolean
  optional?: boolean
}

/** A check for each field that has one. A field that the form hides has `false`. */
export type Checks<Values> = { [Name in keyof Values]?: z.ZodType | false }

function schemaOf(checks: object): z.ZodType {
  return z.looseObject(Object.fromEntries(Object.entries(checks).filter(([, it]) => it)))
}

export function passes(checks: object, values: unknown): boolean {
  return schemaOf(checks).safeParse(values).success
}

/**
 * Checks a form, whose fields may depend on its other fields. In place of @hookform/resolvers, whose
 * optional peers npm cannot resolve beside Medusa's.
 */
export function checkedWhen<Values extends FieldValues>(
  checksOf: (values: Values) => Checks<Values>
): Resolver<Values> {
  return (values) => {
    const result = schemaOf(checksOf(values)).safeParse(values)
    if (result.success) {
      return { values: result.data as Values, errors: {} }
    }
    const errors = {}
    for (const { path, code, message } of result.error.issues.toReversed()) {
      set(errors, path.join("."), { type: code, message })
    }
    return { values: {}, errors }
  }
}

/** A number as an input holds it. An empty field is NaN, so that it is not read as zero. */
export function numberWhere(
  t: Translate,
  isValid: (value: number, text: string) => boolean,
  message: string
): z.ZodString {
  return z.string().superRefine((text, context) => {
    const typed = text.slice(UNREAD.length).trim()
    const read = text.startsWith(UNREAD) ? readTypedNumber(typed) : null
    if (read && "asDecimal" in read) {
      context.addIssue(t("validation.unclear", { typed, ...read }))
    } else if (read || !isValid(text === "" ? NaN : Number(text), text)) {
      context.addIssue(message)
    }
  })
}

export function numberText(
  t: Translate,
  { min, max, whole = false, optional = false }: NumberRule
): z.ZodString {
  return numberWhere(
    t,
    (value, text) =>
      (optional && text === "") ||
      (value >= min && value <= max && (!whole || Number.isInteger(value))),
    t(whole ? "validation.wholeNumber" : "validation.number", { min, max })
  )
}

export function filled(t: Translate): z.ZodType {
  return z.string().trim().min(1, t("validation.required"))
}

export function whole(t: Translate, min: number, max: number): z.ZodType {
  return numberText(t, { min, max, whole: true })
}

export function wholeOrEmpty(t: Translate, min: number, max: number): z.ZodType {
  return numberText(t, { min, max, whole: true, optional: true })
}

/** An amount that the currency can pay. */
export function amountOrEmpty(t: Translate, code: string): z.ZodType {
  const { unit } = currencyOf(code)
  return numberWhere(
    t,
    (value, text) => text === "" || (value >= 0 && decimal(text) % unit === 0n),
    t("validation.money", { example: unit < ONE ? "12.50" : "1250" })
  )
}

export function anyMoney(t: Translate, amounts: MoneyText): z.ZodType {
  const codes = Object.keys(amounts)
  return z.looseObject(Object.fromEntries(codes.map((code) => [code, amountOrEmpty(t, code)])))
}

/** A year of two digits arrives as 0026, and is refused. */
export function dayOrEmpty(t: Translate): z.ZodString {
  return z.string().regex(/^((19|[2-9]\d)\d\d-\d\d-\d\d)?$/, t("validation.day"))
}

/** The message goes under the first currency. */
export function someMoney(t: Translate, amounts: MoneyText): z.ZodType {
  return anyMoney(t, amounts).refine(
    () => Object.values(amounts).some((text) => Number(text) > 0),
    {
      path: Object.keys(amounts).slice(0, 1),
      message: t("validation.amount"),
    }
  )
}

/** The locale of one row in a list of translations. */
export function localeAmong(t: Translate, rows: { locale: string }[]): z.ZodType {
  return z
    .string()
    .regex(/^[a-z]{2,3}(-[a-z0-9]{2,8})*$/i, t("listing.badLocale"))
    .refine(
      (it) => rows.filter((other) => other.locale === it).length === 1,
      t("listing.repeatedLocale")
    )
}
