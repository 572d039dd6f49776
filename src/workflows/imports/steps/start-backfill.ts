import { Modules } from "@medusajs/framework/utils"
import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { isEarning } from "../../../core/program"
import { refusal } from "../../../core/refusal"
import { boundary } from "../../../core/reports/periods"
import { ordersBetween } from "../../../medusa/orders/past-orders"
import { loyaltyOf } from "../../../medusa/services"
import { backfillOf } from "../../../operations/imports/backfill-view"
import { backfillJob } from "../../../operations/imports/run-backfill"
import { backfillBody } from "../../../operations/imports/schemas"
import { runJobBriefly } from "../../../operations/jobs/runner"
import { loadProgram } from "../../../operations/program/load-program"
import { refused } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"

export type BackfillInput = z.input<typeof backfillBody> & { actor_id?: string | null }

// No compensation is needed: like reconciling, a backfill only matches the books to the orders.
export const startBackfillStep = createStep(
  "start-loyalty-backfill",
  async ({ actor_id = null, ...input }: BackfillInput, { container }) => {
    const { award_points, ...body } = parseInput(backfillBody, input)
    const today = await loadProgram(container, { pin: true })
    if (award_points && !isEarning(today)) {
      const off = today.enabled ? "Earning" : "The program"
      throw refused(refusal("program_disabled", `${off} is off, so no points can be awarded.`))
    }
    const now = new Date()
    const since = body.since ? boundary(body.since, "start", today.time_zone) : null
    const [, orders] = await container
      .resolve(Modules.ORDER)
      .listAndCountOrders(ordersBetween(since, now), { select: ["id"], take: 1 })

    const { backfills } = loyaltyOf(container)
    const program = { ...today, enabled: award_points }
    const id = await backfills.start({ award_points, since, program, orders, actor_id }, now)
    await runJobBriefly(container, backfillJob(container, id))
    return new StepResponse(backfillOf(await backfills.get(id)))
  }
)
