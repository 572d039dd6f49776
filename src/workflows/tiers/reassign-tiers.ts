import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { createStep, createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import { tiersOf } from "../../medusa/services"
import { followOrLeave } from "./follow"
import { reviewCustomers } from "./review"
import { BATCH } from "./rules"
import { startReassignmentStep } from "./rules-changed"

export interface ReassignTiersInput {
  /** Says that every past order is now a purchase. Inherited tiers then end. */
  spend_counted?: boolean
}

const requestReassignmentStep = createStep(
  "request-loyalty-tier-reassignment",
  async (input: ReassignTiersInput | undefined, { container }) => {
    const now = new Date()
    const changes = input?.spend_counted ? { spend_counted_at: now } : {}
    const before = await tiersOf(container).settings.change(changes, now)
    return new StepResponse(undefined, { was_counted: before.spend_counted_at !== null })
  },
  async (before, { container }) => {
    if (before && !before.was_counted) {
      await tiersOf(container).settings.change({ spend_counted_at: null }, new Date())
    }
  }
)

/** Has every customer's tier worked out afresh, in the background. */
export const reassignTiersWorkflow = createWorkflow(
  "reassign-loyalty-tiers",
  (input: ReassignTiersInput) => {
    requestReassignmentStep(input)
    startReassignmentStep()
  }
)

/**
 * Goes on with a reassignment that is due, a batch at a time, and says how many tiers changed.
 * Its place is stored, so it survives a crash, and it starts over when the rules change again.
 */
export async function continueReassignment(
  container: MedusaContainer,
  hasTime = (): boolean => true
): Promise<number> {
  const tiers = tiersOf(container)
  let changed = 0
  do {
    const { settings } = await tiers.snapshot()
    if (settings.reassign_after === null) {
      break
    }
    const filters: object = { id: { $gt: settings.reassign_after } }
    const customers = await container
      .resolve(Modules.CUSTOMER)
      .listCustomers(filters, { select: ["id"], order: { id: "ASC" }, take: BATCH })
    const ids = customers.map((customer) => customer.id)
    const reviews = await reviewCustomers(container, ids, { cause: "ladder" })
    await followOrLeave(container, ids)
    changed += reviews.filter((review) => review.change).length
    await tiers.settings.advanceReassignment(settings, ids.length < BATCH ? null : ids[BATCH - 1])
  } while (hasTime())
  return changed
}
