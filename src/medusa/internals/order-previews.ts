import type { MedusaContainer, OrderPreviewDTO } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"

/** Passes each answer of the Order module's `previewOrderChange`, which has no hook, through `amend`. */
export function amendOrderPreviews(
  container: MedusaContainer,
  amend: (container: MedusaContainer, preview: OrderPreviewDTO) => Promise<OrderPreviewDTO>
): void {
  const orders = container.resolve(Modules.ORDER)
  const previewOrderChange = orders.previewOrderChange.bind(orders)
  orders.previewOrderChange = async (orderId, context) =>
    amend(container, await previewOrderChange(orderId, context))
}
