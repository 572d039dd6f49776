import type { RefusalCode } from "../wire/refusal-codes"

/** Why something cannot be done: a stable code, and a sentence that names the cause. */
export interface Refusal {
  code: RefusalCode
  message: string
}

export function refusal(code: RefusalCode, message: string): Refusal {
  return { code, message }
}

export function insufficientPoints(needed: number, available: number): Refusal {
  return refusal(
    "insufficient_points",
    `This needs ${needed} points, but only ${Math.max(available, 0)} are available.`
  )
}
