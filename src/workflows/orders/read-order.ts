import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { cartIdIn, sourceOf } from "../shared/adjustments"
import type { AdjustmentRow, AmountRow, ItemRow, PartRow } from "../shared/amounts"
import { graph } from "../shared/services"
import { orderTables } from "./order-tables"

export interface OrderItemRow extends ItemRow {
  detail: { return_received_quantity: BigNumberInput; return_dismissed_quantity: BigNumberInput }
}

export interface OrderShippingRow extends PartRow, AmountRow {
  detail?: { return_id?: string | null; claim_id?: string | null; exchange_id?: string | null }
}

export interface OrderRow {
  id: string
  version: number
  status: string
  is_draft_order: boolean
  currency_code: string
  sales_channel_id: string | null
  created_at: string | Date
  updated_at: string | Date
  canceled_at: string | Date | null
  customer_id: string | null
  customer?: { has_account: boolean } | null
  cart?: { id: string } | null
  items: OrderItemRow[]
  shipping_methods: OrderShippingRow[]
  transactions: (AmountRow & { created_at: string | Date })[]
  credit_lines: (AmountRow & {
    version: number
    metadata: { created_in_version?: number } | null
  })[]
}

/** One of the plugin's adjustments, in any version of the order. */
export interface VersionedAdjustment extends AdjustmentRow {
  version: number
  item_id?: string
  shipping_method_id?: string
}

export interface ClaimItemRow {
  claim_id: string
  item_id: string
  quantity: BigNumberInput
}

export interface ReturnItemRow {
  return_id: string
  item_id: string
  quantity: BigNumberInput
  received_quantity: BigNumberInput
}

export interface ClaimRow {
  inbound: ReturnItemRow[]
  replacements: ClaimItemRow[]
}

/** All that the plugin reads about an order. */
export interface OrderFile {
  order: OrderRow
  adjustments: VersionedAdjustment[]
  claims: ClaimRow[]
}

const ORDER_FIELDS = [
  ...["id", "version", "status", "is_draft_order", "currency_code", "sales_channel_id"],
  ...["created_at", "updated_at", "canceled_at", "customer_id", "customer.has_account", "cart.id"],
  ...["items.*", "items.detail.*", "items.tax_lines.*", "items.adjustments.*"],
  ...["shipping_methods.*", "shipping_methods.tax_lines.*", "shipping_methods.adjustments.*"],
  ...["transactions.*", "credit_lines.*"],
]

export async function readOrder(container: MedusaContainer, id: string): Promise<OrderFile | null> {
  const [order] = await graph<OrderRow>(container, {
    entity: "order",
    fields: ORDER_FIELDS,
    filters: { id },
  })
  if (!order) {
    return null
  }
  if (order.version === 1) {
    return { order, adjustments: currentAdjustments(order), claims: [] }
  }
  const [adjustments, claims] = await Promise.all([
    readAdjustments(container, order),
    readClaims(container, id),
  ])
  return { order, adjustments, claims }
}

export function cartIdOf({ order, adjustments }: OrderFile): string | null {
  return order.cart?.id ?? adjustments.map(cartIdIn).find(Boolean) ?? null
}

function currentAdjustments({ items, shipping_methods }: OrderRow): VersionedAdjustment[] {
  return [...items, ...shipping_methods]
    .flatMap((part) => (part.adjustments ?? []) as VersionedAdjustment[])
    .filter((adjustment) => sourceOf(adjustment))
}

/** Those of every version so far, on lines that an edit has removed as well. */
async function readAdjustments(
  container: MedusaContainer,
  { id, version, items, shipping_methods }: OrderRow
): Promise<VersionedAdjustment[]> {
  const tables = orderTables(container)
  const first = { order_id: id, version: 1 }
  const [firstItems, firstMethods] = await Promise.all([
    tables.listOrderItems(first, { select: ["item_id"] }),
    tables.listOrderShippings(first, { select: ["shipping_method_id"] }),
  ])
  const adjustments = await Promise.all([
    tables.listOrderLineItemAdjustments({
      item_id: [...firstItems.map((it) => it.item_id), ...items.map((it) => it.id)],
    }),
    tables.listOrderShippingMethodAdjustments({
      shipping_method_id: [
        ...firstMethods.map((it) => it.shipping_method_id),
        ...shipping_methods.map((it) => it.id),
      ],
    }),
  ])
  return adjustments.flat().filter((it) => sourceOf(it) && it.version <= version)
}

async function readClaims(container: MedusaContainer, orderId: string): Promise<ClaimRow[]> {
  const tables = orderTables(container)
  const claims = await tables.listOrderClaims(
    { order_id: orderId, canceled_at: null },
    { select: ["id", "return_id"], order: { created_at: "ASC", id: "ASC" } }
  )
  if (claims.length === 0) {
    return []
  }
  const [replacements, inbound] = await Promise.all([
    tables.listOrderClaimItems({ claim_id: claims.map(({ id }) => id), is_additional_item: true }),
    tables.listReturnItems({ return_id: claims.flatMap(({ return_id }) => return_id ?? []) }),
  ])
  return claims.map(({ id, return_id }) => ({
    inbound: inbound.filter((item) => item.return_id === return_id),
    replacements: replacements.filter((item) => item.claim_id === id),
  }))
}
