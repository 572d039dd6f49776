import { type Decimal, max, min, sum } from "../../core/decimal"
import { orderResultOf } from "../../core/orders/order-result"
import type { OrderState } from "../../core/orders/types"
import { amountOf, exact } from "../amounts"
import type { ItemVersion } from "../internals/order-tables"
import type { OrderData, OrderRow } from "./read-order"

type CreditLine = OrderRow["credit_lines"][number]

/**
 * What an order was paid, refunded and forgiven. Credit lines from the checkout are payments by
 * gift card or store credit. A later positive line mirrors a refund or writes off what is due. A
 * later negative line is a refund as store credit.
 */
export function moneyOf(data: OrderData): Pick<OrderState, "paid" | "refunded" | "forgiven"> {
  const { transactions, credit_lines } = data.order
  const movements = [
    ...transactions.map(amountOf),
    ...credit_lines.map((line) => (isLater(line) ? min(amountOf(line), 0n) : amountOf(line))),
  ]
  const refunded = sum(movements.map((amount) => max(-amount, 0n)))
  const credited = sum(credit_lines.filter(isWriteOff).map(amountOf))
  return {
    paid: sum(movements.map((amount) => max(amount, 0n))),
    refunded,
    // A refund that settled a return must not pass for payment of goods that were added later.
    forgiven: grewAfterRefund(data) ? credited : max(credited, refunded),
  }
}

/** When the last money came in, or the rest was written off. Null while anything is due. */
export function paidAt(
  { transactions, credit_lines, created_at }: OrderRow,
  state: OrderState
): Date | null {
  if (state.canceled || !orderResultOf(state).fully_paid) {
    return null
  }
  const isPaidInMoney = orderResultOf({ ...state, forgiven: state.refunded }).fully_paid
  const payments = [
    ...transactions.filter((it) => amountOf(it) > 0n),
    ...(isPaidInMoney ? [] : credit_lines.filter(isWriteOff)),
  ]
  const times = [created_at, ...payments.map((it) => it.created_at)]
  return new Date(Math.max(...times.map((time) => new Date(time).getTime())))
}

function versionOf(line: CreditLine): number {
  return line.metadata?.created_in_version ?? 1
}

function isLater(line: CreditLine): boolean {
  return versionOf(line) > 1
}

function isWriteOff(line: CreditLine): boolean {
  return isLater(line) && amountOf(line) > 0n
}

function grewAfterRefund({ order, versions }: OrderData): boolean {
  const firstRefund = Math.min(
    ...order.transactions.filter((it) => amountOf(it) < 0n).map((it) => it.version),
    ...order.credit_lines.filter((it) => amountOf(it) < 0n).map(versionOf)
  )
  const value = (row: ItemVersion): Decimal =>
    exact(row.quantity) * exact(row.unit_price ?? row.item.unit_price)
  const values = new Map(versions.map((row) => [`${row.item_id} ${row.version}`, value(row)]))
  return versions.some(
    (row) =>
      row.version > firstRefund &&
      value(row) > (values.get(`${row.item_id} ${row.version - 1}`) ?? 0n)
  )
}
