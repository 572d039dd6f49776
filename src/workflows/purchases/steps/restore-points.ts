import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import type { Restoration } from "../../../modules/loyalty/purchases/restorations"
import { restorationBody } from "../../../operations/purchases/schemas"
import { id, parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type RestorePointsInput = Restoration

export const restorePointsStep = createEventStep(
  "restore-loyalty-points",
  async ({ purchase_id, actor_id, ...body }: RestorePointsInput, { container }) => {
    const restoration = {
      ...parseInput(restorationBody, body),
      purchase_id: parseInput(id, purchase_id),
      actor_id,
    }
    const { answer, replayed } = await loyaltyOf(container).restorations.give(
      restoration,
      new Date()
    )
    return new StepResponse(answer.purchase, {
      made: replayed ? null : restoration,
      earlier_limit: answer.earlier_limit,
    })
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).restorations.undo(undo.made, undo.earlier_limit, new Date())
    }
  }
)
