import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { AdjustmentRow, ItemRow } from "../amounts"

type List<Row> = (filters: object, config?: object) => Promise<Row[]>

type Write = (rows: object[]) => Promise<unknown>

/** Methods that the Order module generates for its models, and that its interface leaves out. */
interface OrderTables {
  listOrderItems<Row = ItemVersion>(filters: object, config?: object): Promise<Row[]>
  listOrderShippings: List<{ shipping_method_id: string }>
  listOrderLineItemAdjustments: List<VersionedAdjustment>
  listOrderShippingMethodAdjustments: List<VersionedAdjustment>
  listOrderClaims: List<{ id: string; return_id: string | null }>
  listOrderExchanges: List<{ return_id: string | null }>
  listOrderClaimItems: List<ClaimItemRow>
  listReturnItems: List<ReturnItemRow>
  listOrderSummaries: List<{ id: string; totals: Record<string, BigNumberInput> }>
  upsertOrderLineItemAdjustments: Write
  upsertOrderShippingMethodAdjustments: Write
  updateOrderSummaries: Write
}

const METHODS: Record<keyof OrderTables | "previewOrderChange", true> = {
  listOrderItems: true,
  listOrderShippings: true,
  listOrderLineItemAdjustments: true,
  listOrderShippingMethodAdjustments: true,
  listOrderClaims: true,
  listOrderExchanges: true,
  listOrderClaimItems: true,
  listReturnItems: true,
  listOrderSummaries: true,
  upsertOrderLineItemAdjustments: true,
  upsertOrderShippingMethodAdjustments: true,
  updateOrderSummaries: true,
  previewOrderChange: true,
}

/** The methods that the plugin calls or wraps, and that this Order module does not have. */
export function missingOrderMethods(orderModule: object): string[] {
  return Object.keys(METHODS).filter((name) => typeof Reflect.get(orderModule, name) !== "function")
}

export function orderTables(container: MedusaContainer): OrderTables {
  return container.resolve(Modules.ORDER) as unknown as OrderTables
}

/** A line as one version of the order has it. */
export interface ItemVersion {
  item_id: string
  version: number
  quantity: BigNumberInput
  /** Null until an edit sets it. */
  unit_price: BigNumberInput | null
  item: Pick<ItemRow, "variant_id" | "unit_price">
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
