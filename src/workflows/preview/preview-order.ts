import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { priceDocument } from "../../core/document/price-document"
import { stateOfDocument } from "../../core/document/state"
import type { OrderDocument } from "../../core/document/types"
import { standingOf } from "../../core/orders/standing"
import { loyaltyOf } from "../../medusa/services"
import { id, parseInput } from "../../utils/input"
import { forecastAwards } from "../offers/forecast"
import { settingOf } from "../purchases/document-setting"
import { orderDocument } from "../purchases/schemas"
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
    const { customer_id, sales_channel_id = null } = parseInput(orderPreviewBody, input)
    const [known, balance] = await Promise.all([
      settingOf(container, input, { pin: false }),
      loyaltyOf(container).accounts.spendable(customer_id, null, new Date()),
    ])
    const setting = { ...known, balance }
    const priced = priceDocument(input.order, setting)
    const { order, pricing } = priced
    const earnable = standingOf(stateOfDocument(priced))
    const prospect = { ...setting, customer_id, sales_channel_id, earnable, spend: earnable.spend }
    const awards = await forecastAwards(container, prospect)
    return new StepResponse({
      order,
      points: pointsPreview(pricing, setting, { paid: true, awards }),
    })
  }
)

/** Prices the redemptions of an order that has no Medusa cart. It writes nothing. */
export const previewOrderWorkflow = createWorkflow(
  "preview-loyalty-order",
  (input: PreviewOrderInput) => new WorkflowResponse(previewOrderStep(input))
)
