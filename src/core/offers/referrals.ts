import { type Refusal, refusal } from "../refusal"

/**
 * `chain` is the code's owner, then whoever referred them, and so on; empty for an unknown code.
 */
export function checkReferral(
  customerId: string,
  referrerId: string | null,
  chain: readonly string[],
  hasOrdered: boolean
): Refusal | null {
  if (chain.length === 0) {
    return referralNotFound()
  }
  if (chain[0] === customerId) {
    return refusal("referral_own_code", "You cannot use your own referral code.")
  }
  if (referrerId !== null) {
    return refusal("referral_already_claimed", "You have already used another referral code.")
  }
  if (chain.includes(customerId)) {
    return refusal("referral_circular", "This code belongs to someone who joined through you.")
  }
  return hasOrdered
    ? refusal("referral_too_late", "A referral code must be entered before the first order.")
    : null
}

export function referralNotFound(): Refusal {
  return refusal("referral_not_found", "There is no such referral code.")
}
