// An order's state as a refund or a return would leave it.
import { type Decimal, decimal, max, min, roundHalfUp, sum, toText } from "../decimal"
import { type Refusal, refusal } from "../refusal"
import { unitsStaying } from "./kept-lines"
import type { OrderState } from "./types"

export interface ReturnedItem {
  /** The id of a line of the order. */
  id: string
  quantity: number
}

export function checkRefund(
  { paid, refunded, currency }: OrderState,
  amount: number
): Refusal | null {
  const left = roundHalfUp(paid, currency.unit) - refunded
  const message = `A refund of ${amount} is more than the ${toText(left)} left on the purchase.`
  return decimal(amount) > max(left, paid - refunded)
    ? refusal("refund_exceeds_purchase", message)
    : null
}

/** An amount below zero undoes a refund. */
export function withRefund(state: OrderState, amount: number): OrderState {
  const { refunded, forgiven = refunded } = state
  return { ...state, refunded: refunded + decimal(amount), forgiven: forgiven + decimal(amount) }
}

export function checkReturn({ lines }: OrderState, items: readonly ReturnedItem[]): Refusal | null {
  for (const { id } of items) {
    const line = lines.find((it) => it.id === id)
    if (!line) {
      return refusal("product_not_in_order", `The order has no line ${id}.`)
    }
    const [asked, left] = [unitsOf(id, items), line.quantity - line.returned]
    if (asked > left) {
      const message = `${toText(asked)} of line ${id} cannot be returned: only ${toText(left)} are left.`
      return refusal("invalid_request", message)
    }
  }
  return null
}

/**
 * Applies a new return. Only units beyond those staying count towards an open claim or exchange.
 */
export function withReturn(state: OrderState, items: readonly ReturnedItem[]): OrderState {
  const arriving = new Map(
    state.lines.map((line) => [
      line.id,
      max(unitsOf(line.id, items) - unitsStaying(state, line), 0n),
    ])
  )
  const arrived = (id: string, awaited: Decimal): Decimal => {
    const units = min(arriving.get(id) ?? 0n, awaited)
    arriving.set(id, (arriving.get(id) ?? 0n) - units)
    return units
  }
  const claims = state.claims.map((claim) => ({
    ...claim,
    inbound: claim.inbound.map((it) => ({
      ...it,
      received: it.received + arrived(it.line_id, it.quantity - it.received),
    })),
  }))
  const lines = state.lines.map(({ exchanged = 0n, ...line }) => ({
    ...line,
    returned: line.returned + unitsOf(line.id, items),
    exchanged: exchanged - arrived(line.id, exchanged),
  }))
  return { ...state, lines, claims }
}

function unitsOf(lineId: string, items: readonly ReturnedItem[]): Decimal {
  return sum(items.filter(({ id }) => id === lineId).map(({ quantity }) => decimal(quantity)))
}
