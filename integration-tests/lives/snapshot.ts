// All that the judge knows: what HTTP shows of an order and its shopper. Amounts include tax.
import { shop } from "../support"
import { ME, vouchersOf } from "../support/rewards"
import type { Shopper } from "../support/shopper"

/** The price of one unit or of the shipping, and what comes off it. */
export interface Priced {
  /** After Medusa's promotions. */
  price: number
  points: number
  reward: number
}

export interface Line extends Priced {
  id: string
  product: string
  unitPrice: number
  quantity: number
  fulfilled: number
  /** Asked back, and not yet here. */
  awaited: number
  returned: number
}

export interface Payment {
  id: string
  capturable: number
  refundable: number
}

export type Snapshot = Awaited<ReturnType<typeof takeSnapshot>>

const FIELDS =
  "id,status,total,summary,*credit_lines,*items,*items.detail,*items.adjustments,*items.tax_lines," +
  "*shipping_methods,*shipping_methods.adjustments,*shipping_methods.tax_lines," +
  "*payment_collections.payments,*payment_collections.payments.captures," +
  "*payment_collections.payments.refunds"

export function sum<T>(values: readonly T[], amount: (value: T) => number) {
  return values.reduce((total, value) => total + amount(value), 0)
}

export async function takeSnapshot(shopper: Shopper, orderId: string, rewardIds: string[]) {
  const [{ order }, account, { purchases }, entries, vouchers, { redemptions }] = await Promise.all(
    [
      shop.admin.get(`/admin/orders/${orderId}?fields=${FIELDS}`),
      shopper.account(),
      shopper.api.get(`${ME}/loyalty-purchases?order_id=${orderId}`),
      shopper.history(),
      vouchersOf(shopper),
      shopper.api.get(`${ME}/redemptions`),
    ]
  )
  const [purchase] = purchases
  const moved = (types: string[], redemptionId: string | null = null) =>
    sum(entries, ({ type, points, reference, reference_id }) =>
      types.includes(type) && (reference === "redemption" ? reference_id : null) === redemptionId
        ? points
        : 0
    )
  const storeCredit = sum(order.credit_lines, ({ amount }) => Math.max(-amount, 0))

  return {
    canceled: order.status === "canceled",
    lines: order.items.map(lineOf) as Line[],
    shipping: pricedOf(order.shipping_methods[0], order.shipping_methods[0].amount, 1),
    payments: order.payment_collections.flatMap((it) => it.payments.map(paymentOf)) as Payment[],
    total: order.total as number,
    /** What Medusa asks for. Below zero, what it would give back. */
    due: order.summary.pending_difference as number,
    /** The shopper's money that the store has, less what it gave back as store credit. */
    paid: order.summary.transaction_total - storeCredit,

    purchaseId: purchase.id as string,
    spend: purchase.spend as number,
    balance: account.points as number,
    pending: account.pending_points as number,
    earned: moved(["earn", "reverse"]),
    /** Points used as money that have not come back. */
    spent: 0 - moved(["redeem", "restore"]),
    rewards: rewardIds.map((id) => {
      const isOfReward = ({ reward }) => reward.id === id
      const redemption = redemptions.find(isOfReward)
      return {
        /** What it has cost, less what has come back. */
        cost: redemption ? 0 - moved(["redeem", "restore"], redemption.id) : 0,
        voucher: (vouchers.find(isOfReward)?.state ?? "none") as string,
      }
    }),
  }
}

/**
 * Shipping takes one adjustment, which is named after the points if it also holds a reward. The
 * cart's preview says how the two share it.
 */
export function withSharedAdjustment(shipping: Priced, entries): Priced {
  const onShipping = entries.filter(({ target }) => target === "shipping")
  const off = (some) => sum(some, ({ discount }) => discount)
  const ofRewards = off(onShipping.filter(({ reward_id }) => reward_id !== "points"))
  const moved = ofRewards && (shipping.points * ofRewards) / off(onShipping)
  return { ...shipping, points: shipping.points - moved, reward: shipping.reward + moved }
}

function lineOf(item): Line {
  const { detail } = item
  return {
    id: item.id,
    product: item.product_title,
    unitPrice: item.unit_price,
    quantity: item.quantity,
    fulfilled: detail.fulfilled_quantity,
    awaited: detail.return_requested_quantity,
    returned: detail.return_received_quantity + detail.return_dismissed_quantity,
    ...pricedOf(item, item.unit_price, item.quantity || 1),
  }
}

function pricedOf(part, unitPrice: number, quantity: number): Priced {
  const withTax = (amount: number, isIncluded: boolean) =>
    isIncluded ? amount : amount * (1 + sum(part.tax_lines, ({ rate }) => rate) / 100)
  const off = (which: (adjustment) => boolean) =>
    sum(part.adjustments.filter(which), (it) => withTax(it.amount, it.is_tax_inclusive)) / quantity
  return {
    price: withTax(unitPrice, part.is_tax_inclusive) - off((it) => it.promotion_id),
    points: off((it) => it.description === "Loyalty points"),
    reward: off((it) => it.description === "Loyalty reward"),
  }
}

function paymentOf({ id, amount, canceled_at, captures, refunds }): Payment {
  const [captured, refunded] = [captures, refunds].map((rows) => sum(rows, (row) => row.amount))
  return { id, capturable: canceled_at ? 0 : amount - captured, refundable: captured - refunded }
}
