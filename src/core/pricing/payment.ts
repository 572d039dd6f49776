import { pointsIn } from "../slices"
import type { Pricing, RewardUse } from "./types"

/** What a customer gives for an order, beside money. */
export interface Payment {
  /** Points spent as money on the goods. */
  goods: number
  shipping: number
  rewards?: RewardUse[]
}

export const NO_PAYMENT: Payment = { goods: 0, shipping: 0 }

export function paymentOf({ points, outcomes }: Pricing): Payment {
  const rewards = outcomes.flatMap((outcome) => outcome.use ?? [])
  return rewards.length > 0 ? { ...points, rewards } : { ...points }
}

/** The points that a payment spends as money. */
export function pointsOf({ goods, shipping }: Payment): number {
  return goods + shipping
}

/** The points that a payment's rewards cost. */
export function rewardPointsOf({ rewards = [] }: Payment): number {
  return pointsIn(rewards.map((use) => ({ points: use.point_cost })))
}
