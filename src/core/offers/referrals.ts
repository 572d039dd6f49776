import { emailKey } from "../imports/matching"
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

/** Refuses a referral between two spellings of one mailbox. */
export function checkOtherMailbox(friend: string | null, referrer: string | null): Refusal | null {
  return friend && referrer && mailboxOf(friend) === mailboxOf(referrer)
    ? refusal("referral_own_code", "You cannot use the referral code of your own email address.")
    : null
}

/** Letter case and a plus tag reach the same mailbox anywhere, and at Gmail so do dots. */
function mailboxOf(email: string): string {
  const address = emailKey(email)
  const at = address.lastIndexOf("@")
  const [name, domain] = [address.slice(0, at).split("+")[0], address.slice(at + 1)]
  return ["gmail.com", "googlemail.com"].includes(domain)
    ? `${name.replaceAll(".", "")}@gmail.com`
    : `${name}@${domain}`
}
