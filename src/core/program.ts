import type { Money } from "./listing"
import { type Refusal, refusal } from "./refusal"

export interface Rate {
  currency_code: string
  /** Points earned for each 1.00. */
  earn_rate: number
  /** What one point takes off a price. */
  point_value: number
}

export type ExpiryRule =
  { mode: "age" | "inactivity"; days: number } | { mode: "calendar"; month: number; day: number }

export interface Program {
  enabled: boolean
  rates: Rate[]
  earn_basis: "displayed" | "net" | "gross"
  earn_on_shipping: boolean
  release_on: "placed" | "paid"
  pending_days: number
  min_redeem_points: number
  max_redeem_share: number
  /** By currency. Points leave either nothing to pay, or at least this much. */
  min_payable: Money
  expiry: ExpiryRule | null
  allow_negative_balance: boolean
  time_zone: string
}

export const DEFAULT_SETTINGS: Omit<Program, "rates"> = {
  enabled: true,
  earn_basis: "displayed",
  earn_on_shipping: false,
  release_on: "placed",
  pending_days: 0,
  min_redeem_points: 1,
  max_redeem_share: 1,
  min_payable: {},
  expiry: null,
  allow_negative_balance: true,
  time_zone: "UTC",
}

export function defaultRate(currencyCode: string): Rate {
  return { currency_code: currencyCode, earn_rate: 1, point_value: 0.01 }
}

export function rateFor(program: Program, currencyCode: string): Rate | undefined {
  return program.rates.find((rate) => rate.currency_code === currencyCode)
}

/** The rate at which a currency earns and redeems, or why it does neither. */
export function rateInForce(program: Program, currencyCode: string): Rate | Refusal {
  if (!program.enabled) {
    return programDisabled()
  }
  const message = `Points and rewards cannot be used in ${currencyCode.toUpperCase()}.`
  return rateFor(program, currencyCode) ?? refusal("currency_not_supported", message)
}

export function checkOpen(program: Program, currencyCode: string): Refusal | null {
  const rate = rateInForce(program, currencyCode)
  return "code" in rate ? rate : null
}

export function programDisabled(): Refusal {
  return refusal("program_disabled", "The loyalty program is turned off.")
}
