// eslint-disable-next-line core/imports-only-core -- A hash depends on its input alone.
import { createHash } from "node:crypto"
import { isWaitingKey } from "../waiting"

/** A customer is held out if the first four bytes of their hash, as a number, are below this. */
export function holdoutThreshold(share: number): number {
  return Math.floor(share * 2 ** 32)
}

/**
 * Whether an offer's holdout keeps it from a customer. Each offer draws its own customers, and a
 * larger share keeps those of a smaller one. A guest (null) could be anyone, so is always held out.
 */
export function isHeldOut(
  { id, holdout_share = 0 }: { id: string; holdout_share?: number },
  customerId: string | null
): boolean {
  if (holdout_share === 0 || customerId === null || isWaitingKey(customerId)) {
    return holdout_share > 0
  }
  const hash = createHash("sha256").update(`${id}:${customerId}`).digest()
  return hash.readUInt32BE(0) < holdoutThreshold(holdout_share)
}
