import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { cartIdIn, sourceOf } from "../adjustments"
import { type AmountRow, exact, type ItemRow, type PartRow } from "../amounts"
import {
  type ClaimItemRow,
  type ItemVersion,
  orderTables,
  type ReturnItemRow,
  type VersionedAdjustment,
} from "../internals/order-tables"
import { graph } from "../services"

export interface OrderItemRow extends ItemRow {
  detail: {
    id?: string
    return_requested_quantity: BigNumberInput
    return_received_quantity: BigNumberInput
    return_dismissed_quantity: BigNumberInput
  }
}

export interface OrderShippingRow extends PartRow, AmountRow {
  detail?: {
    id?: string
    return_id?: string | null
    claim_id?: string | null
    exchange_id?: string | null
  }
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
  email?: string | null
  customer?: { has_account: boolean } | null
  cart?: { id: string } | null
  items: OrderItemRow[]
  shipping_methods: OrderShippingRow[]
  transactions: (AmountRow & { version: number; created_at: string | Date })[]
  credit_lines: (AmountRow & {
    created_at: string | Date
    metadata: { created_in_version?: number } | null
  })[]
}

export interface ClaimRow {
  inbound: Omit<ReturnItemRow, "return_id">[]
  replacements: Omit<ClaimItemRow, "claim_id">[]
}

/** All that the plugin reads about an order. */
export interface OrderData {
  order: OrderRow
  /** The lines of every version so far. */
  versions: ItemVersion[]
  adjustments: VersionedAdjustment[]
  claims: ClaimRow[]
  /** What exchanges have asked to be sent back. */
  exchanged: ReturnItemRow[]
}

const ORDER_FIELDS = [
  ...["id", "version", "status", "is_draft_order", "currency_code", "sales_channel_id", "email"],
  ...["created_at", "updated_at", "canceled_at", "customer_id", "customer.has_account", "cart.id"],
  ...["items.*", "items.detail.*", "items.tax_lines.*", "items.adjustments.*"],
  ...["shipping_methods.*", "shipping_methods.tax_lines.*", "shipping_methods.adjustments.*"],
  ...["transactions.*", "credit_lines.*"],
]

const VERSION_FIELDS = [
  "item_id",
  "version",
  "quantity",
  "unit_price",
  "item.variant_id",
  "item.unit_price",
]

export async function readOrder(container: MedusaContainer, id: string): Promise<OrderData | null> {
  const [order] = await graph<OrderRow>(container, {
    entity: "order",
    fields: ORDER_FIELDS,
    filters: { id },
  })
  if (!order) {
    return null
  }
  if (order.version === 1) {
    const versions = order.items.map((item) => ({ ...item, item_id: item.id, version: 1, item }))
    return { order, versions, adjustments: currentAdjustments(order), claims: [], exchanged: [] }
  }
  const versions = await orderTables(container).listOrderItems(
    { order_id: id, version: { $lte: order.version } },
    { select: VERSION_FIELDS, relations: ["item"] }
  )
  const [adjustments, claims, exchanged] = await Promise.all([
    readAdjustments(container, order, versions),
    readClaims(container, id),
    readExchanged(container, order),
  ])
  return { order, versions, adjustments, claims, exchanged }
}

export function cartIdOf({ order, adjustments }: OrderData): string | null {
  return order.cart?.id ?? adjustments.map(cartIdIn).find(Boolean) ?? null
}

function currentAdjustments({ items, shipping_methods }: OrderRow): VersionedAdjustment[] {
  return [...items, ...shipping_methods]
    .flatMap((part) => (part.adjustments ?? []) as VersionedAdjustment[])
    .filter((adjustment) => sourceOf(adjustment))
}

/** The plugin's adjustments in every version of the order, also on lines that an edit removed. */
async function readAdjustments(
  container: MedusaContainer,
  { id, version, shipping_methods }: OrderRow,
  versions: readonly ItemVersion[]
): Promise<VersionedAdjustment[]> {
  const tables = orderTables(container)
  const first = { order_id: id, version: 1 }
  const firstMethods = await tables.listOrderShippings(first, { select: ["shipping_method_id"] })
  const adjustments = await Promise.all([
    tables.listOrderLineItemAdjustments({
      item_id: [...new Set(versions.map((it) => it.item_id))],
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

async function readExchanged(
  container: MedusaContainer,
  { id, items }: OrderRow
): Promise<ReturnItemRow[]> {
  if (items.every(({ detail }) => exact(detail.return_requested_quantity) === 0n)) {
    return []
  }
  const tables = orderTables(container)
  const exchanges = await tables.listOrderExchanges(
    { order_id: id, canceled_at: null },
    { select: ["id", "return_id"] }
  )
  const return_id = exchanges.flatMap((exchange) => exchange.return_id ?? [])
  return return_id.length > 0 ? tables.listReturnItems({ return_id }) : []
}
