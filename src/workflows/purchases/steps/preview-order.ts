import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { priceDocument } from "../../../core/document/price-document"
import { stateOfDocument } from "../../../core/document/state"
import { orderResultOf } from "../../../core/orders/order-result"
import { loyaltyOf } from "../../../medusa/services"
import { settingOf } from "../../../operations/purchases/document-setting"
import { orderPreviewBody } from "../../../operations/purchases/schemas"
import { earningForecaster } from "../../../operations/quote/forecast-earning"
import { pointsPreview } from "../../../operations/quote/points-preview"
import { parseInput } from "../../../utils/input"
import type { OrderDocument } from "../../../wire/documents"

export interface PreviewOrderInput {
  customer_id: string
  order: OrderDocument
  /** For rewards and offers that are limited to sales channels. */
  sales_channel_id?: string | null
}

export const previewOrderStep = createStep(
  "preview-loyalty-order",
  async (input: PreviewOrderInput, { container }) => {
    const { customer_id, sales_channel_id = null } = parseInput(orderPreviewBody, input)
    const [known, balance, listed] = await Promise.all([
      settingOf(container, input, { pin: false }),
      loyaltyOf(container).accounts.spendable(customer_id, null, new Date()),
      loyaltyOf(container).offers.all({}, customer_id),
    ])
    const setting = { ...known, balance }
    const priced = priceDocument(input.order, setting)
    const { order, pricing } = priced
    const product_ids = pricing.lines.map((line) => line.product_id)
    const visit = { ...setting, customer_id, sales_channel_id, product_ids }
    const earning = (await earningForecaster(container, visit, { tier: known.tier, listed }))(
      orderResultOf(stateOfDocument(priced))
    )
    return new StepResponse({
      order,
      points: pointsPreview(pricing, setting, { paid: true, earning }),
    })
  }
)
