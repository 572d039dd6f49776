import type { ProgramRules, Rate } from "../wire/points"
import { DEFAULT_POINTS_NAME } from "./points-name"
import type { ProductRule } from "./product-rules"
import { refusal, type Refusal } from "./refusal"

export interface Program extends ProgramRules {
  allow_negative_balance: boolean
  /** The first rule that matches a line decides for it. */
  product_rules: ProductRule[]
  /** Their customers are not members. */
  excluded_customer_group_ids: string[]
}

/** The program as it applies to one customer in one sales channel. */
export interface AppliedProgram extends Program {
  /** Why their order neither earns, redeems nor counts for tiers. */
  barred?: Refusal | null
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
  product_rules: [],
  excluded_customer_group_ids: [],
  sales_channel_ids: [],
  earning_enabled: true,
  combine_with_promotions: true,
  points_name: DEFAULT_POINTS_NAME,
  guest_earning: false,
  claim_on: "verified_email",
}

export function defaultRate(currencyCode: string): Rate {
  return { currency_code: currencyCode, earn_rate: 1, point_value: 0.01 }
}

export function rateFor(program: Program, currencyCode: string): Rate | undefined {
  return program.rates.find((rate) => rate.currency_code === currencyCode)
}

/** The rate at which a currency earns and redeems, or why it does neither. */
export function rateInForce(program: AppliedProgram, currencyCode: string): Rate | Refusal {
  if (!program.enabled) {
    return programDisabled()
  }
  if (program.barred) {
    return program.barred
  }
  const message = `Points and rewards cannot be used in ${currencyCode.toUpperCase()}.`
  return rateFor(program, currencyCode) ?? refusal("currency_not_supported", message)
}

export function checkOpen(program: AppliedProgram, currencyCode: string): Refusal | null {
  const rate = rateInForce(program, currencyCode)
  return "code" in rate ? rate : null
}

/** Whether new orders and offers earn anything. */
export function isEarning({
  enabled,
  earning_enabled,
  barred,
}: Omit<AppliedProgram, "rates">): boolean {
  return enabled && earning_enabled && !barred
}

export function programDisabled(): Refusal {
  return refusal("program_disabled", "The loyalty program is turned off.")
}
