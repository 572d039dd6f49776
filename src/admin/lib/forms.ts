import type { BaseSyntheticEvent } from "react"
import { type FieldValues, type Resolver, set, type UseFormReturn } from "react-hook-form"
import { z } from "zod"
import type { Translate } from "./text"

/** In place of @hookform/resolvers, whose optional peers npm cannot resolve beside Medusa's. */
export function checkedBy<Values extends FieldValues>(schema: z.ZodType<Values>): Resolver<Values> {
  return (values) => {
    const result = schema.safeParse(values)
    if (result.success) {
      return { values: result.data, errors: {} }
    }
    const errors = {}
    for (const { path, code, message } of result.error.issues.toReversed()) {
      set(errors, path.join("."), { type: code, message })
    }
    return { values: {}, errors }
  }
}

/** A submit handler that keeps the form open on a refusal, and leaves its message for `FormBody`. */
export function submitting<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  save: (values: Values) => Promise<void>
): (event?: BaseSyntheticEvent) => Promise<unknown> {
  return form.handleSubmit(async (values) => {
    try {
      await save(values)
    } catch (error) {
      form.setError("root", { message: error instanceof Error ? error.message : String(error) })
    }
  })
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
