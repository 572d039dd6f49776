import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { bulkAdjustmentBody } from "../../../operations/accounts/schemas"
import { adjustInBulk } from "../../../operations/imports/bulk-adjustment"
import { parseInput } from "../../../utils/input"

export type BulkAdjustPointsInput = z.input<typeof bulkAdjustmentBody> & {
  actor_id?: string | null
}

// It has no compensation: it is taken back by undoing its import.
export const bulkAdjustPointsStep = createStep(
  "bulk-adjust-loyalty-points",
  async ({ actor_id = null, ...body }: BulkAdjustPointsInput, { container }) =>
    new StepResponse(await adjustInBulk(container, parseInput(bulkAdjustmentBody, body), actor_id))
)
