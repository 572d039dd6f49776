import {
  createWorkflow,
  StepResponse,
  transform,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import type { Refund } from "../../modules/loyalty/purchases/external-purchases"
import { parseInput } from "../../utils/input"
import { createEventStep } from "../shared/event-step"
import { afterPurchase } from "./after-purchase"
import { refundBody } from "./schemas"

export type RefundPurchaseInput = Refund

const refundPurchaseStep = createEventStep(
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

/** Refunds a part or all of a purchase made outside Medusa. */
export const refundPurchaseWorkflow = createWorkflow(
  "refund-loyalty-purchase",
  (input: RefundPurchaseInput) => {
    const purchase = refundPurchaseStep(input)
    const customer_ids = transform(purchase, ({ customer_id }) =>
      customer_id ? [customer_id] : []
    )
    afterPurchase({ customer_ids })
    return new WorkflowResponse(purchase)
  }
)
