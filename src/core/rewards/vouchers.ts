import type { VoucherState } from "../../wire/rewards"
import { refusal, type Refusal } from "../refusal"

export const VOUCHER_STATES = [
  "available",
  "active",
  "used",
  "expired",
  "canceled",
] as const satisfies readonly VoucherState[]

export interface VoucherFacts {
  expires_at: Date | null
  reserved_until: Date | null
  used_at: Date | null
  canceled_at: Date | null
  /** Set while a running checkout holds the voucher. */
  hold_id: string | null
}

export function stateAt(voucher: VoucherFacts, now: Date): VoucherState {
  const { canceled_at, used_at, hold_id, expires_at, reserved_until } = voucher
  if (canceled_at || used_at) {
    return canceled_at ? "canceled" : "used"
  }
  if (!hold_id && expires_at && expires_at <= now) {
    return "expired"
  }
  return hold_id || (reserved_until && reserved_until > now) ? "active" : "available"
}

/** A voucher is activated in order to show it to staff, so an active voucher can still be used. */
export function checkUsable(voucher: VoucherFacts, now: Date): Refusal | null {
  switch (stateAt(voucher, now)) {
    case "used":
      return refusal("voucher_used", "This voucher has already been used.")
    case "expired":
      return refusal("voucher_expired", `This voucher expired at ${voucher.expires_at?.toJSON()}.`)
    case "canceled":
      return refusal("voucher_canceled", "This voucher was returned for its points.")
    default:
      return voucher.hold_id
        ? refusal("voucher_used", "This voucher is being used in another checkout.")
        : null
  }
}

/** A redemption goes back whole or not at all: its points were paid for the set of vouchers. */
export function checkReturnable(vouchers: readonly VoucherFacts[], now: Date): Refusal | null {
  const blocking = vouchers.map((it) => stateAt(it, now)).find((state) => state !== "available")
  if (!blocking) {
    return null
  }
  const reason =
    blocking === "canceled"
      ? "it has already been returned"
      : `one of its vouchers is ${blocking === "active" ? "reserved" : blocking}`
  return refusal("not_returnable", `This redemption cannot be returned: ${reason}.`)
}

/** No I, L, O or U, so that a code survives being read aloud. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"

export const CODE_BYTES = 16

/** Five bits of each of 16 random bytes: 80 bits. */
export function codeFrom(randomBytes: Uint8Array): string {
  return normalCode([...randomBytes].map((byte) => ALPHABET[byte % ALPHABET.length]).join(""))
}

/** The letters and digits of a code, or of a part of one. Phones and mail programs type other dashes. */
export function lettersOfCode(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/[\s\u2010-\u2015\u2212-]/g, "")
    .replace(/[IL]/g, "1")
    .replace(/O/g, "0")
}

/** A code as it is stored, however it was typed. */
export function normalCode(typed: string): string {
  return (
    lettersOfCode(typed)
      .match(/.{1,4}/gs)
      ?.join("-") ?? ""
  )
}
