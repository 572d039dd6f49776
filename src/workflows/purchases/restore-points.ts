import { createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import type { Restoration } from "../../modules/loyalty/purchases/restorations"
import { id, parseInput } from "../../utils/input"
import { createEventStep } from "../shared/event-step"
import { publishEventsStep } from "../shared/publish-events"
import { restorationBody } from "./schemas"

export type RestorePointsInput = Restoration

const restorePointsStep = createEventStep(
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

/** Gives back points that are still spent on a purchase. A later return counts them as back. */
export const restorePointsWorkflow = createWorkflow(
  "restore-loyalty-points",
  (input: RestorePointsInput) => {
    const purchase = restorePointsStep(input)
    publishEventsStep()
    return new WorkflowResponse(purchase)
  }
)
