import type { Trigger } from "../../wire/offers"
import { decimal, type Decimal, max, min, toNumber } from "../decimal"
import { amountIn } from "../listing"

/** A stamp card. A `visits` offer has one, and a `spend` offer has one for each currency. */
export interface Card {
  name: string
  /** The visits or the spend that one award needs. */
  step: Decimal
}

export interface Progress {
  current: number
  target: number
  remaining: number
  /** Null for visits. */
  currency_code: string | null
}

export const VISITS = "visits"

/** Null for other triggers, and for spend in a currency that has no threshold. */
export function cardOf(trigger: Trigger, currencyCode: string): Card | null {
  if (trigger.type === "visits") {
    return { name: VISITS, step: decimal(trigger.threshold) }
  }
  const step = trigger.type === "spend" && amountIn(trigger.thresholds, currencyCode)
  return step ? { name: currencyCode, step } : null
}

/**
 * `filled` is negative while the customer must make up for an award that could not be taken back.
 */
export function progressOf({ name, step }: Card, filled: Decimal): Progress {
  return {
    current: toNumber(min(max(filled, 0n), step)),
    target: toNumber(step),
    remaining: toNumber(max(step - filled, 0n)),
    currency_code: name === VISITS ? null : name,
  }
}
