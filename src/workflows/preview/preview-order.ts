import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { priceDocument } from "../../core/document/price-document"
import type { OrderDocument } from "../../core/document/types"
import { id, parseInput } from "../../utils/input"
import { settingOf } from "../purchases/document-setting"
import { orderDocument } from "../purchases/schemas"
import { loyaltyOf } from "../shared/services"
import { pointsPreview } from "./points-preview"

export interface PreviewOrderInput {
  customer_id: string
  order: OrderDocument
  /** For rewards and offers that are limited to sales channels. */
  sales_channel_id?: string | null
}

export const orderPreviewBody = z.strictObject({
  customer_id: id,
  order: orderDocument,
  sales_channel_id: id.nullish(),
})

const previewOrderStep = createStep(
  "preview-loyalty-order",
  async (input: PreviewOrderInput, { container }) => {
    const { customer_id } = parseInput(orderPreviewBody, input)
    const [known, balance] = await Promise.all([
      settingOf(container, input, { pin: false }),
      loyaltyOf(container).accounts.spendable(customer_id, null, new Date()),
    ])
    const setting = { ...known, balance }
    const { order, pricing } = priceDocument(input.order, setting)
    return new StepResponse({ order, points: pointsPreview(pricing, setting, { paid: true }) })
  }
)

/** Prices the redemptions of an order that has no Medusa cart. It writes nothing. */
export const previewOrderWorkflow = createWorkflow(
  "preview-loyalty-order",
  (input: PreviewOrderInput) => new WorkflowResponse(previewOrderStep(input))
)
