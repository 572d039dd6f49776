import { createHash } from "node:crypto"

/** The same seed always draws the same values. */
export class Random {
  private draws = 0

  constructor(private readonly seed: number) {}

  /** Both ends are included. */
  between(min: number, max: number) {
    const hash = createHash("sha256").update(`${this.seed}:${this.draws++}`).digest()
    return min + (hash.readUInt32BE() % (max - min + 1))
  }

  chance(percent: number) {
    return this.between(1, 100) <= percent
  }

  pick<T>(values: readonly T[]): T | undefined {
    return values.length > 0 ? values[this.between(0, values.length - 1)] : undefined
  }

  /** Picks a value and takes it out of its list. */
  pull<T>(values: T[]): T | undefined {
    return values.length > 0 ? values.splice(this.between(0, values.length - 1), 1)[0] : undefined
  }
}
