import type { Line } from "../basket"
import { sameAmount } from "../decimal"
import type { Discounted } from "./types"

/** Whether the line costs nothing, or a reward pays for all of it. */
export function isFree({ value, discounts }: Discounted<Line>): boolean {
  return sameAmount(value, discounts.reward)
}

/** Only bought goods earn, meet an offer's condition and make a first order. */
export function isBought(line: Discounted<Line>): boolean {
  return !line.gift_card && !isFree(line)
}
