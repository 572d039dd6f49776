import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { untilFresh } from "../../../modules/loyalty/purchases/records"
import {
  previewPurchase,
  type PreviewPurchaseInput,
} from "../../../operations/purchases/preview-purchase"

export const previewPurchaseStep = createStep(
  "preview-loyalty-purchase",
  async (input: PreviewPurchaseInput, { container }) =>
    new StepResponse(await untilFresh(() => previewPurchase(container, input)))
)
