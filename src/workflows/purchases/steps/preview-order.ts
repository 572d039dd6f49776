import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { priceDocument } from "../../../core/document/price-document"
import { stateOfDocument } from "../../../core/document/state"
import { orderResultOf } from "../../../core/orders/order-result"
import { loyaltyOf } from "../../../medusa/services"
import { forecastAwards } from "../../../operations/offers/forecast"
import { settingOf } from "../../../operations/purchases/document-setting"
import { orderPreviewBody } from "../../../operations/purchases/schemas"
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
    const [known, balance] = await Promise.all([
      settingOf(container, input, { pin: false }),
      loyaltyOf(container).accounts.spendable(customer_id, null, new Date()),
    ])
    const setting = { ...known, balance }
    const priced = priceDocument(input.order, setting)
    const { order, pricing } = priced
    const earnable = orderResultOf(stateOfDocument(priced))
    const prospect = { ...setting, customer_id, sales_channel_id, earnable, spend: earnable.spend }
    const awards = await forecastAwards(container, prospect)
    return new StepResponse({
      order,
      points: pointsPreview(pricing, setting, { paid: true, awards }),
    })
  }
)
