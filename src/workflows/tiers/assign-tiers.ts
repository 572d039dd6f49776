import type { MedusaContainer } from "@medusajs/framework/types"
import { createWorkflow, StepResponse } from "@medusajs/framework/workflows-sdk"
import { waitAtMost } from "../../utils/wait"
import { createEventStep } from "../shared/event-step"
import { followOrLeave } from "./follow"
import { type Occasion, reviewCustomers } from "./review"
import { undoNoteOf, undoReviews } from "./undo-reviews"

/** A cart's lock or an event bus without Redis can hold the effects up. They go on unwatched. */
const PATIENCE_MS = 3_000

export interface AssignTiersInput {
  customer_ids: string[]
}

/** The body of a step that reviews customers. Its compensation is `unassign`. */
export async function assign(
  container: MedusaContainer,
  customerIds: string[],
  occasion: Occasion
): Promise<StepResponse<undefined, string>> {
  const reviews = await reviewCustomers(container, customerIds, occasion)
  const behind = reviews.filter((it) => it.unfollowed).map((it) => it.before.customer_id)
  await waitAtMost(PATIENCE_MS, followOrLeave(container, behind), undefined)
  return new StepResponse(undefined, undoNoteOf(reviews))
}

export async function unassign(
  note: string | undefined,
  { container }: { container: MedusaContainer }
): Promise<void> {
  if (note) {
    await followOrLeave(container, await undoReviews(container, note))
  }
}

export const assignTiersStep = createEventStep(
  "assign-loyalty-tiers",
  ({ customer_ids }: AssignTiersInput, { container }) =>
    assign(container, customer_ids, { cause: "spend" }),
  unassign
)

/** Gives customers the tiers that their purchases reach. It is safe to run at any time. */
export const assignTiersWorkflow = createWorkflow(
  "assign-loyalty-tiers",
  (input: AssignTiersInput) => {
    assignTiersStep(input)
  }
)
