import type { BigNumberInput, MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { ClaimItemRow, ItemVersion, ReturnItemRow, VersionedAdjustment } from "./read-order"

type List<Row> = (filters: object, config?: object) => Promise<Row[]>

type Write = (rows: object[]) => Promise<unknown>

/** Methods that the Order module generates for its models, and that its interface leaves out. */
interface OrderTables {
  listOrderItems: List<ItemVersion>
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

export function orderTables(container: MedusaContainer): OrderTables {
  return container.resolve(Modules.ORDER) as unknown as OrderTables
}
