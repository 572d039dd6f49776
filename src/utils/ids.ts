import { randomBytes } from "node:crypto"

const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
const [TIME_LENGTH, RANDOM_LENGTH] = [10, 16]

let pool = Buffer.alloc(0)

/**
 * An id as Medusa makes them: a prefix and a ULID. `generateEntityId` asks the system for each random
 * character, which slows every purchase, and an import most of all.
 */
export function quickId(prefix: string): string {
  if (pool.length === 0) {
    pool = randomBytes(256 * RANDOM_LENGTH)
  }
  const time = [...Date.now().toString(32).padStart(TIME_LENGTH, "0")].map((it) => parseInt(it, 32))
  const digits = [...time, ...pool.subarray(0, RANDOM_LENGTH)]
  pool = pool.subarray(RANDOM_LENGTH)
  return `${prefix}_${digits.map((digit) => ALPHABET[digit % 32]).join("")}`
}
