import { type FieldValues, type Resolver, set } from "react-hook-form"
import { z } from "zod"
import type { Translate } from "./text"
import type { MoneyText } from "./values"

/** A check for each field that has one. A field that the form hides has `false`. */
export type Checks<Values> = { [Name in keyof Values]?: z.ZodType | false }

/**
 * Checks a form, whose fields may depend on its other fields. In place of @hookform/resolvers, whose
 * optional peers npm cannot resolve beside Medusa's.
 */
export function checkedWhen<Values extends FieldValues>(
  checksOf: (values: Values) => Checks<Values>
): Resolver<Values> {
  return (values) => {
    const shape = Object.fromEntries(Object.entries(checksOf(values)).filter(([, it]) => it))
    const result = z.looseObject(shape).safeParse(values)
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

/** A number as an input holds it, so that an empty field is not read as zero. */
export function numberText(
  t: Translate,
  { min, max, whole = false }: { min: number; max: number; whole?: boolean }
): z.ZodString {
  return z.string().refine(
    (text) => {
      const value = text.trim() === "" ? NaN : Number(text)
      return value >= min && value <= max && (!whole || Number.isInteger(value))
    },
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
  const number = whole(t, min, max)
  return z
    .string()
    .refine(
      (text) => text === "" || number.safeParse(text).success,
      t("validation.wholeNumber", { min, max })
    )
}

/** The message goes under the first currency. */
export function someMoney(t: Translate, amounts: MoneyText): z.ZodType {
  return z.unknown().refine(() => Object.values(amounts).some((text) => Number(text) > 0), {
    path: Object.keys(amounts).slice(0, 1),
    message: t("validation.amount"),
  })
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
