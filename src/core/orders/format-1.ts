// A purchase that was settled in format 1 keeps its result until its order changes, so that an
// upgrade moves no balance.
import { type Decimal, sameAmount } from "../decimal"
import type { OrderState } from "./types"

export function isFormat1(state: OrderState): boolean {
  return state.forgiven === undefined
}

export function asCurrentFormat(state: OrderState): OrderState {
  return { ...state, forgiven: state.forgiven ?? state.refunded }
}

/** Compares only what format 1 recorded. */
export function isSameOrder(stored: OrderState, now: OrderState): boolean {
  const [before, after] = [stored, now].map(figuresOf)
  return (
    stored.canceled === now.canceled &&
    before.size === after.size &&
    [...before].every(
      ([name, figure]) => after.has(name) && sameAmount(figure, after.get(name) ?? 0n)
    )
  )
}

function figuresOf({ paid, refunded, lines, shipping, claims }: OrderState): Map<string, Decimal> {
  return new Map([
    ["paid", paid],
    ["refunded", refunded],
    ...[...lines, ...shipping].map(({ id, value }) => [`${id} value`, value] as const),
    ...lines.map(({ id, quantity }) => [`${id} quantity`, quantity] as const),
    ...lines.map(({ id, returned }) => [`${id} returned`, returned] as const),
    ...claims
      .flatMap((claim) => claim.replacements)
      .map((it) => [`${it.line_id} replaces`, it.quantity] as const),
  ])
}
