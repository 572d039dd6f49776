import type { Pricing } from "./types"

/** What a customer gives for an order, beside money. */
export interface Payment {
  /** Points spent as money on the goods. */
  goods: number
  shipping: number
}

export const NO_PAYMENT: Payment = { goods: 0, shipping: 0 }

export function paymentOf({ points }: Pricing): Payment {
  return { ...points }
}

/** All the points that it costs. */
export function pointsOf({ goods, shipping }: Payment): number {
  return goods + shipping
}
