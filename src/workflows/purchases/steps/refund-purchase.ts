import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { Refund } from "../../../modules/loyalty/purchases/external-purchases"
import { refundBody } from "../../../operations/purchases/schemas"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type RefundPurchaseInput = Refund

export const refundPurchaseStep = createEventStep(
  "refund-loyalty-purchase",
  async ({ purchase_id, actor_id, ...body }: RefundPurchaseInput, { container }) => {
    const refund = { ...parseInput(refundBody, body), purchase_id, actor_id }
    const { externalPurchases } = loyaltyOf(container)
    const { answer, replayed } = await externalPurchases.refund(refund, new Date())
    return new StepResponse(answer, { made: replayed ? null : refund })
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).externalPurchases.undoRefund(undo.made, new Date())
    }
  }
)
