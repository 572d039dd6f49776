import { type BaseSyntheticEvent, useEffect, useState } from "react"
import type { FieldErrors, FieldValues, UseFormReturn } from "react-hook-form"

/** A submit handler that keeps the form open on a refusal, and leaves its message for `FormBody`. */
export function submitting<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  save: (values: Values) => Promise<void>,
  onRefused?: (errors: FieldErrors<Values>) => void
): (event?: BaseSyntheticEvent) => Promise<unknown> {
  return form.handleSubmit(async (values) => {
    try {
      await save(values)
    } catch (error) {
      form.setError("root", { message: error instanceof Error ? error.message : String(error) })
    }
  }, onRefused)
}

/** One key for the life of a form, so that saving again after a lost answer pays once. */
export function useIdempotencyKey(): string {
  // `randomUUID` is missing on plain HTTP.
  return useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"))[0]
}

/** Has the browser ask before a reload, or the closing of its tab, loses what was typed. */
export function useUnloadWarning(isDirty: boolean): void {
  useEffect(() => {
    const warn = (event: Event): void => void (isDirty && event.preventDefault())
    window.addEventListener("beforeunload", warn)
    return () => window.removeEventListener("beforeunload", warn)
  }, [isDirty])
}
