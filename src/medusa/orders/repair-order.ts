import type { MedusaContainer } from "@medusajs/framework/types"
import {
  BigNumber,
  createRawPropertiesFromBigNumber,
  MathBN,
  Modules,
} from "@medusajs/framework/utils"
import type { OrderState } from "../../core/orders/types"
import { NO_PAYMENT } from "../../core/pricing/payment"
import {
  labelled,
  lineAdjustment,
  ORDER_CODES,
  orderCodeOf,
  others,
  ours,
  pointsLabelIn,
  sameAdjustments,
  shippingAdjustments,
  sourceOf,
  SOURCES,
  type WantedAdjustment,
} from "../adjustments"
import type { AdjustmentRow } from "../amounts"
import { orderTables } from "../internals/order-tables"
import { stateOfOrder } from "./order-state"
import type { OrderData, OrderRow } from "./read-order"

type Write = Partial<WantedAdjustment> & { id?: string; code?: string; version?: number }

/**
 * Gives an order's current version the loyalty discounts that it should have, with readable codes.
 * Medusa keeps an adjustment whole when an edit shrinks its line, which would turn points into
 * cash, and wipes it when promotions are carried over, which would charge for them again.
 */
export async function repairOrder(
  container: MedusaContainer,
  data: OrderData,
  settled: OrderState | undefined
): Promise<void> {
  if (data.adjustments.length === 0) {
    return
  }
  const { order } = data
  const state = stateOfOrder(data, NO_PAYMENT, settled)
  const label = pointsLabelIn(data.adjustments)
  const [lines, shipping] = [lineWrites(order, state, label), shippingWrites(order, state, label)]

  const tables = orderTables(container)
  if (lines.length > 0) {
    await tables.upsertOrderLineItemAdjustments(lines)
  }
  if (shipping.length > 0) {
    await tables.upsertOrderShippingMethodAdjustments(shipping)
  }
  if ([...lines, ...shipping].some((write) => write.amount !== undefined)) {
    await refreshSummary(container, order)
  }
}

function lineWrites({ items, version }: OrderRow, state: OrderState, label: string): Write[] {
  const rows = new Map(items.map((item) => [item.id, item]))
  return state.lines.flatMap((line) =>
    SOURCES.flatMap((source) => {
      const row = rows.get(line.id)
      const existing = ours(row ?? {}).find((it) => sourceOf(it) === source)
      const wanted = labelled(lineAdjustment(line, source, line.discounts[source]), label)
      return writeFor(existing, wanted, { item_id: line.id, version }, row?.detail.id)
    })
  )
}

function shippingWrites(
  { shipping_methods, version }: OrderRow,
  state: OrderState,
  label: string
): Write[] {
  return state.shipping.flatMap((method) => {
    const row = shipping_methods.find((it) => it.id === method.id)
    const [wanted] = shippingAdjustments(method).map((it) => labelled(it, label))
    return row && wanted && others(row).length === 0
      ? writeFor(ours(row)[0], wanted, { shipping_method_id: method.id, version }, row.detail?.id)
      : []
  })
}

/** An adjustment that shrinks to 0 is kept, so that a later edit does not restore the discount. */
function writeFor(
  existing: AdjustmentRow | undefined,
  wanted: WantedAdjustment,
  place: { version: number; item_id?: string; shipping_method_id?: string },
  detailId: string | undefined
): Write[] {
  const code = orderCodeOf(wanted)
  if (!existing) {
    // The id is derived, so that two concurrent repairs add only one adjustment. A retried
    // confirmation makes new details, so its id differs from the one that the first try
    // soft-deleted.
    const id = `${ORDER_CODES[sourceOf(wanted) ?? "points"]}_${detailId}`.toLowerCase()
    return wanted.amount === "0" ? [] : [{ id, ...place, ...wanted, code }]
  }
  if (!sameAdjustments([existing], [wanted])) {
    return [{ id: existing.id, ...wanted, code }]
  }
  return existing.code === code ? [] : [{ id: existing.id, code }]
}

/** The summary holds what is due, and Medusa computed it before the repair. */
async function refreshSummary(
  container: MedusaContainer,
  { id, version }: OrderRow
): Promise<void> {
  const tables = orderTables(container)
  const order = await container
    .resolve(Modules.ORDER)
    .retrieveOrder(id, { select: ["id", "total"] })
  const [summary] = await tables.listOrderSummaries({ order_id: id, version })
  const total = new BigNumber(order.total)
  const totals = {
    ...summary.totals,
    current_order_total: total,
    accounting_total: total,
    pending_difference: new BigNumber(MathBN.sub(total, summary.totals.transaction_total)),
  }
  createRawPropertiesFromBigNumber(totals)
  await tables.updateOrderSummaries([{ id: summary.id, totals }])
}
