import type { AdditionalData } from "@medusajs/framework/types"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { requireCustomer } from "../../../medusa/customers"
import { loyaltyOf } from "../../../medusa/services"
import type { Adjustment } from "../../../modules/loyalty/accounts/adjustments"
import { adjustmentBody } from "../../../operations/accounts/schemas"
import { id, parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type AdjustPointsInput = Adjustment & AdditionalData

/** `replayed` says that an earlier request with the same key did the work. */
export const adjustPointsStep = createEventStep(
  "adjust-loyalty-points",
  async (
    { customer_id, actor_id, additional_data: _, ...body }: AdjustPointsInput,
    { container }
  ) => {
    const adjustment = { ...parseInput(adjustmentBody, body), customer_id, actor_id }
    await requireCustomer(container, parseInput(id, customer_id))
    const { answer, replayed } = await loyaltyOf(container).adjustments.make(adjustment, new Date())
    return new StepResponse(
      { account: answer.account, entry: answer.entry, replayed },
      { made: replayed ? null : answer, key: adjustment.idempotency_key }
    )
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).adjustments.undo(undo.made, undo.key, new Date())
    }
  }
)
