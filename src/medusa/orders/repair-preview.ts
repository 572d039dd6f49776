import type { MedusaContainer, OrderPreviewDTO } from "@medusajs/framework/types"
import {
  BigNumber,
  createRawPropertiesFromBigNumber,
  decorateCartTotals,
  MathBN,
} from "@medusajs/framework/utils"
import type { OrderState } from "../../core/orders/types"
import { NO_PAYMENT } from "../../core/pricing/payment"
import {
  labelled,
  lineAdjustments,
  orderCodeOf,
  others,
  ours,
  pointsLabelIn,
  sameAdjustments,
  shippingAdjustments,
  sourceOf,
  type WantedAdjustment,
} from "../adjustments"
import type { PartRow } from "../amounts"
import { loyaltyOf } from "../services"
import { stateOfOrder } from "./order-state"
import { type ClaimRow, type OrderData, type OrderRow, readOrder } from "./read-order"

const SUMMARY_TOTALS = ["current_order_total", "accounting_total", "pending_difference"] as const

/** Makes Medusa's edit, claim and exchange forms show the discounts that confirming will give. */
export async function repairPreview(
  container: MedusaContainer,
  preview: OrderPreviewDTO
): Promise<OrderPreviewDTO> {
  const outlook = preview.order_change && (await stateAfter(container, preview))
  return outlook ? withDiscountsOf(outlook, preview) : preview
}

interface Outlook {
  state: OrderState
  /** The order's description of points. */
  label: string
}

/** The order as it would be once the change is confirmed. Null if it has no loyalty discounts. */
async function stateAfter(
  container: MedusaContainer,
  preview: OrderPreviewDTO
): Promise<Outlook | null> {
  const purchase = await loyaltyOf(container).purchases.findByOrder(preview.id)
  const isPaidInMoney = purchase && purchase.state.points_paid === 0 && !purchase.payment.rewards
  const data = isPaidInMoney ? null : await readOrder(container, preview.id)
  if (!data?.adjustments.length) {
    return null
  }
  const { items, shipping_methods } = preview as unknown as OrderRow
  const next: OrderData = {
    ...data,
    order: { ...data.order, version: data.order.version + 1, items, shipping_methods },
    claims: [...data.claims, ...pendingClaim(preview)],
  }
  const state = stateOfOrder(next, NO_PAYMENT, purchase?.state)
  return { state, label: pointsLabelIn(data.adjustments) }
}

/** A claim has no items of its own until it is confirmed, only the actions of its change. */
function pendingClaim({ order_change, items }: OrderPreviewDTO): ClaimRow[] {
  const unitsOf = (action: string): ClaimRow["replacements"] =>
    items.flatMap((item) =>
      (item.actions ?? [])
        .filter((it) => it.action === action)
        .map(({ details }) => ({ item_id: item.id, quantity: Number(details?.quantity) }))
    )
  const inbound = unitsOf("RETURN_ITEM").map((units) => ({ ...units, received_quantity: 0 }))
  return order_change.change_type === "claim"
    ? [{ inbound, replacements: unitsOf("ITEM_ADD") }]
    : []
}

function withDiscountsOf({ state, label }: Outlook, preview: OrderPreviewDTO): OrderPreviewDTO {
  const { items, shipping_methods } = preview as unknown as OrderRow
  const changes = [
    ...state.lines.map((line) =>
      adjust(
        items.find(({ id }) => id === line.id),
        "item_id",
        lineAdjustments(line).map((it) => labelled(it, label))
      )
    ),
    ...state.shipping.map((method) =>
      adjust(
        shipping_methods.find(({ id }) => id === method.id),
        "shipping_method_id",
        shippingAdjustments(method).map((it) => labelled(it, label))
      )
    ),
  ]
  if (!changes.includes(true)) {
    return preview
  }
  const { summary, total } = preview
  // Without a summary, only the totals are worked out again.
  const decorated = decorateCartTotals({ ...preview, summary: undefined } as never)
  const more = MathBN.sub(decorated.total, total)
  const totals = SUMMARY_TOTALS.map((name) => [
    name,
    new BigNumber(MathBN.add(summary?.[name] ?? 0, more)),
  ])
  const repaired = {
    ...preview,
    ...decorated,
    summary: { ...summary, ...Object.fromEntries(totals) },
  }
  createRawPropertiesFromBigNumber(repaired)
  return repaired as unknown as OrderPreviewDTO
}

/** Returns whether the part's adjustments had to change. */
function adjust(
  part: PartRow | undefined,
  key: "item_id" | "shipping_method_id",
  wanted: WantedAdjustment[]
): boolean {
  if (!part || sameAdjustments(ours(part), wanted)) {
    return false
  }
  const existing = ours(part)
  const rows = wanted.map((it) => ({
    ...it,
    id: existing.find((row) => sourceOf(row) === sourceOf(it))?.id ?? "",
    [key]: part.id,
    code: orderCodeOf(it),
    amount: new BigNumber(it.amount),
  }))
  part.adjustments = [...others(part), ...rows]
  return true
}
