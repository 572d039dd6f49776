import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { insufficientPoints } from "../../../core/refusal"
import { loyaltyOf } from "../../../medusa/services"
import type { Adjustment } from "../../../modules/loyalty/accounts/adjustments"
import { waitingAdjustmentBody } from "../../../operations/accounts/schemas"
import { refused } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type AdjustWaitingPointsInput = Omit<Adjustment, "customer_id"> & { email: string }

export const adjustWaitingPointsStep = createEventStep(
  "adjust-loyalty-waiting-points",
  async ({ actor_id, ...input }: AdjustWaitingPointsInput, { container }) => {
    const { email, ...body } = parseInput(waitingAdjustmentBody, input)
    const { adjustments, waitingPoints } = loyaltyOf(container)
    if (body.points < 0 && (await waitingPoints.findKeys([email])).size === 0) {
      throw refused(insufficientPoints(-body.points, 0))
    }
    const now = new Date()
    const customer_id = await waitingPoints.keyFor(email, now)
    const { answer, replayed } = await adjustments.make({ ...body, customer_id, actor_id }, now)
    return new StepResponse(
      { entry: answer.entry },
      { made: replayed ? null : answer, key: body.idempotency_key }
    )
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).adjustments.undo(undo.made, undo.key, new Date())
    }
  }
)
