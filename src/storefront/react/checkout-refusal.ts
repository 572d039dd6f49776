import { useEffect, useState } from "react"
import { isRefused, isStaleRedemption, LoyaltyError, type Refusal } from "../client"
import { SOLD_OUT } from "../client/complete-cart"
import { FAILED } from "../client/settle"
import type { MessageKey } from "./messages"
import { wordsOfPage } from "./provider"

/** The refusals that the client words, and not the server. */
const OWN = new Map<string, MessageKey>([
  [FAILED.code, "failed"],
  [SOLD_OUT.code, "refusal.insufficient_inventory"],
])

// A pay button and the checkout part seldom share a parent that could hold state.
const listeners = new Set<(refusal: Refusal) => void>()

/**
 * For a pay button that shows what its call throws: throws the refusal of `completeCart` in the
 * browser. If the points or rewards were the cause, the checkout part offers to apply them again.
 */
export function throwIfRefused<Answer>(outcome: Answer | { refusal: Refusal }): Answer {
  if (!isRefused(outcome)) return outcome
  const { refusal } = outcome
  if (isStaleRedemption(refusal)) listeners.forEach((listener) => listener(refusal))
  const key = OWN.get(refusal.code)
  throw new LoyaltyError(refusal.code, (key && wordsOfPage()?.t(key)) ?? refusal.message, 400)
}

/** The last such refusal, and a way to forget it. */
export function useCheckoutRefusal(): [Refusal | null, () => void] {
  const [refusal, setRefusal] = useState<Refusal | null>(null)
  useEffect(() => {
    listeners.add(setRefusal)
    return () => void listeners.delete(setRefusal)
  }, [])
  return [refusal, () => setRefusal(null)]
}
