import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { ChangeSource } from "../../utils/changes"

/** A capture or a refund adds a transaction, and leaves its order's `updated_at` as it was. */
export function changeSources(container: MedusaContainer): Record<string, ChangeSource> {
  const orders = container.resolve(Modules.ORDER)
  return {
    orders: async (changed, afterId, take) => {
      const filters: object = { updated_at: changed, id: { $gt: afterId }, is_draft_order: false }
      const select = ["id", "updated_at"]
      const rows = await orders.listOrders(filters, { select, take, order: { id: "ASC" } })
      return rows.map(({ id, updated_at }) => ({ id, subject_id: id, at: new Date(updated_at) }))
    },
    transactions: async (changed, afterId, take) => {
      const filters: object = { created_at: changed, id: { $gt: afterId } }
      const select = ["id", "order_id", "created_at"]
      const rows = await orders.listOrderTransactions(filters, {
        select,
        take,
        order: { id: "ASC" },
      })
      return rows.map((it) => ({ id: it.id, subject_id: it.order_id, at: new Date(it.created_at) }))
    },
  }
}
