import type { RefusalCode as PluginCode } from "../../wire/refusal-codes"

export type RefusalCode =
  | PluginCode
  | "not_found"
  | "unauthorized"
  // Medusa has codes of its own, and a later release of the plugin may add some.
  | (string & {})

export interface Refusal {
  code: RefusalCode
  /** A sentence that names the cause and the numbers. `x-medusa-locale` chooses its language. */
  message: string
}

/** An answer or its refusal as plain data, since Next.js hides what a server action throws. */
export type Outcome<Answer = object> = Answer | { refusal: Refusal }

/** The server said no, with a status from 400 to 499. */
export class LoyaltyError extends Error implements Refusal {
  override readonly name = "LoyaltyError"

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly status: number
  ) {
    super(message)
  }
}

/**
 * The SDK keeps only the message of an error. With these headers, the server puts the code in front
 * of it, and `refusalOf` takes the two apart. Send them with `sdk.store.cart.complete`.
 */
export const REFUSAL_HEADERS = { "x-loyalty-code-in-message": "true" }

const CODED = /^\[(\w+)\] (.*)$/s
const CODE_OF_STATUS: Record<number, RefusalCode> = { 401: "unauthorized", 404: "not_found" }

/** Reads an error of this client or of the SDK. Null for a failure of the network or the server. */
export function refusalOf(error: unknown): Refusal | null {
  const { status, code, message } = Object(error) as Partial<LoyaltyError>
  if (typeof status !== "number" || status < 400 || status > 499 || typeof message !== "string") {
    return null
  }
  const coded = code ? null : CODED.exec(message)
  return coded
    ? { code: coded[1], message: coded[2] }
    : { code: code ?? CODE_OF_STATUS[status] ?? "invalid_request", message }
}

/** Turns a refusal into a value. Any other failure is still thrown. */
export async function attempt<Answer>(request: Promise<Answer>): Promise<Outcome<Answer>> {
  try {
    return await request
  } catch (error) {
    const refusal = refusalOf(error)
    if (!refusal) throw error
    return { refusal }
  }
}

export function isRefused(outcome: unknown): outcome is { refusal: Refusal } {
  return Boolean(Object(outcome).refusal)
}

const STALE: RefusalCode[] = [
  "below_minimum_points",
  "channel_not_included",
  "currency_not_supported",
  "insufficient_points",
  "min_order_value",
  "not_a_member",
  "out_of_stock",
  "product_not_in_order",
  "program_disabled",
  "redemption_changed",
  "reward_not_found",
  "reward_unavailable",
  "shipping_already_discounted",
  "voucher_canceled",
  "voucher_expired",
  "voucher_used",
  "wrong_level",
]

/** Whether checkout refused for the cart's points or rewards, so that applying again mends it. */
export function isStaleRedemption(refusal: Refusal): boolean {
  return STALE.includes(refusal.code)
}
