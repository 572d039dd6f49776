import type { MedusaContainer } from "@medusajs/framework/types"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { tryTierEffects } from "../../../operations/tiers/apply-effects"
import { type Occasion, reviewCustomers } from "../../../operations/tiers/review"
import { undoNoteOf, undoReviews } from "../../../operations/tiers/undo-reviews"
import { waitAtMost } from "../../../utils/wait"
import { createEventStep } from "../../events/steps/create-event-step"

/**
 * A cart's lock or a Redis outage can delay a tier's effects. After this wait they run unawaited.
 */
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
  await waitAtMost(PATIENCE_MS, tryTierEffects(container, behind), undefined)
  return new StepResponse(undefined, undoNoteOf(reviews))
}

export async function unassign(
  note: string | undefined,
  { container }: { container: MedusaContainer }
): Promise<void> {
  if (note) {
    await tryTierEffects(container, await undoReviews(container, note))
  }
}

export const assignTiersStep = createEventStep(
  "assign-loyalty-tiers",
  ({ customer_ids }: AssignTiersInput, { container }) =>
    assign(container, customer_ids, { cause: "spend" }),
  unassign
)
