import { useState } from "react"
import type { FieldValues, Resolver } from "react-hook-form"
import { z } from "zod"
import type { Money } from "../../core/listing"
import { checkedBy, numberText } from "./forms"
import type { Translate } from "./text"

/** An input's text for each currency. */
export type MoneyText = Record<string, string>

/** A check for each field that has one. A field that the form hides has `false`. */
export type Checks<Values> = { [Name in keyof Values]?: z.ZodType | false }

/** For a form whose fields depend on its other fields. */
export function checkedWhen<Values extends FieldValues>(
  checksOf: (values: Values) => Checks<Values>
): Resolver<Values> {
  return (values, ...rest) => {
    const shape = Object.fromEntries(Object.entries(checksOf(values)).filter(([, it]) => it))
    return checkedBy(z.looseObject(shape) as unknown as z.ZodType<Values>)(values, ...rest)
  }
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

export function textOf(value: number | null | undefined): string {
  return value?.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 12 }) ?? ""
}

export function numberOf(text: string): number | null {
  return text === "" ? null : Number(text)
}

/** Keeps the amounts in currencies that the store does not sell in. */
export function moneyText(money: Money | undefined, currencies: string[]): MoneyText {
  const codes = new Set([...currencies, ...Object.keys(money ?? {})])
  return Object.fromEntries([...codes].map((code) => [code, textOf(money?.[code])]))
}

export function moneyOf(amounts: MoneyText): Money {
  const given = Object.entries(amounts).filter(([, text]) => text !== "")
  return Object.fromEntries(given.map(([code, text]) => [code, Number(text)]))
}

/** As `2030-12-31`, in the browser's time zone. */
export function dayOf(date: Date): string {
  return new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()))
    .toISOString()
    .slice(0, 10)
}

/** One key for the life of a form, so that saving again after a lost answer pays once. */
export function useIdempotencyKey(): string {
  // `randomUUID` is missing on plain HTTP.
  return useState(() => crypto.getRandomValues(new Uint32Array(4)).join("-"))[0]
}

export function endOfDay(day: Date): Date {
  return new Date(day.getFullYear(), day.getMonth(), day.getDate(), 23, 59, 59, 999)
}
