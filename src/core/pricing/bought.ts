import type { Line } from "../basket"
import { NOISE } from "../decimal"
import type { Discounted } from "./types"

/** Whether a reward pays for the whole line. */
export function isFree({ value, discounts }: Discounted<Line>): boolean {
  return discounts.reward > 0n && value - discounts.reward <= NOISE
}

/** Only bought goods earn, meet an offer's condition and make a first order. */
export function isBought(line: Discounted<Line>): boolean {
  return !line.gift_card && !isFree(line)
}
