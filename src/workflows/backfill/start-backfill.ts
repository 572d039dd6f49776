import { Modules } from "@medusajs/framework/utils"
import {
  createStep,
  createWorkflow,
  StepResponse,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import { z } from "@medusajs/framework/zod"
import { refusal } from "../../core/refusal"
import { boundary } from "../../core/reports/periods"
import { ordersBetween } from "../../medusa/orders/past-orders"
import { loyaltyOf } from "../../medusa/services"
import { refused } from "../../utils/errors"
import { dayOrTime, idempotencyKey, parseInput } from "../../utils/input"
import { loadProgram } from "../program/load-program"
import { briefly } from "../shared/background"
import { continueBackfill } from "./run-backfill"
import { backfillOf } from "./view"

export const backfillBody = z.strictObject({
  award_points: z.boolean({ error: "Say whether past orders earn points: true or false" }),
  since: dayOrTime.nullish(),
  // Every order counts once with or without it.
  idempotency_key: idempotencyKey.optional(),
})

export type BackfillInput = z.input<typeof backfillBody> & { actor_id?: string | null }

// It has no compensation: like a reconcile, it only moves the books towards the orders.
const startBackfillStep = createStep(
  "start-loyalty-backfill",
  async ({ actor_id = null, ...input }: BackfillInput, { container }) => {
    const { award_points, ...body } = parseInput(backfillBody, input)
    const today = await loadProgram(container, { pin: true })
    if (award_points && !today.enabled) {
      throw refused(refusal("program_disabled", "The program is off, so it can award no points."))
    }
    const now = new Date()
    const since = body.since ? boundary(body.since, "start", today.time_zone) : null
    const [, orders] = await container
      .resolve(Modules.ORDER)
      .listAndCountOrders(ordersBetween(since, now), { select: ["id"], take: 1 })

    const { backfills } = loyaltyOf(container)
    const program = { ...today, enabled: award_points }
    const id = await backfills.start({ award_points, since, program, orders, actor_id }, now)
    await briefly(continueBackfill(container, id))
    return new StepResponse(backfillOf(await backfills.get(id)))
  }
)

/** Reads the store's past orders into purchases, each once. It goes on in the background. */
export const backfillWorkflow = createWorkflow(
  "backfill-loyalty-purchases",
  (input: BackfillInput) => new WorkflowResponse(startBackfillStep(input))
)
