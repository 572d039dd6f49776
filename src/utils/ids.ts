import { randomBytes } from "node:crypto"

const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
const CODES = Buffer.from(ALPHABET)
const [TIME_LENGTH, RANDOM_LENGTH] = [10, 16]

let [pool, used] = [Buffer.alloc(0), 0]
let time = { ms: 0, text: "" }

/**
 * An id as Medusa makes them: a prefix and a ULID. `generateEntityId` asks the system for each random
 * character, which slows every purchase, and an import most of all.
 */
export function quickId(prefix: string): string {
  if (used === pool.length) {
    pool = randomBytes(256 * RANDOM_LENGTH)
    for (used = pool.length; used > 0; used--) {
      pool[used - 1] = CODES[pool[used - 1] % 32]
    }
  }
  const ms = Date.now()
  if (ms !== time.ms) {
    const digits = [...ms.toString(32).padStart(TIME_LENGTH, "0")]
    time = { ms, text: digits.map((digit) => ALPHABET[parseInt(digit, 32)]).join("") }
  }
  return `${prefix}_${time.text}${pool.toString("latin1", used, (used += RANDOM_LENGTH))}`
}
