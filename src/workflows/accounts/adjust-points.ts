import { createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { requireCustomer } from "../../medusa/customers"
import { loyaltyOf } from "../../medusa/services"
import type { Adjustment } from "../../modules/loyalty/accounts/adjustments"
import { id, idempotencyKey, parseInput, signedPoints, text, timestamp } from "../../utils/input"
import { createEventStep } from "../shared/event-step"
import { publishEventsStep } from "../shared/publish-events"

export type AdjustPointsInput = Adjustment

export const adjustmentBody = z
  .strictObject({
    points: signedPoints.refine((points) => points !== 0, "An adjustment cannot be 0"),
    reason: text(1_000).trim().min(1),
    expires_at: timestamp.nullable().optional(),
    idempotency_key: idempotencyKey.optional(),
  })
  .refine(({ points, expires_at }) => points > 0 || !expires_at, {
    path: ["expires_at"],
    message: "Only points that are given can expire",
  })

const adjustPointsStep = createEventStep(
  "adjust-loyalty-points",
  async ({ customer_id, actor_id, ...body }: AdjustPointsInput, { container }) => {
    const adjustment = { ...parseInput(adjustmentBody, body), customer_id, actor_id }
    await requireCustomer(container, parseInput(id, customer_id))
    const { answer, replayed } = await loyaltyOf(container).adjustments.make(adjustment, new Date())
    return new StepResponse(
      { account: answer.account, entry: answer.entry },
      { made: replayed ? null : answer, key: adjustment.idempotency_key }
    )
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).adjustments.undo(undo.made, undo.key, new Date())
    }
  }
)

/** Gives points to a customer, or takes them. More than the balance cannot be taken. */
export const adjustPointsWorkflow = createWorkflow(
  "adjust-loyalty-points",
  (input: AdjustPointsInput) => {
    const adjusted = adjustPointsStep(input)
    publishEventsStep()
    return new WorkflowResponse(adjusted)
  }
)
