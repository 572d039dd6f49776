import { publishEventsStep } from "../../events/steps/publish-events"
import { releaseAwardsStep } from "../../offers/steps/release-awards"
import { type AssignTiersInput, assignTiersStep } from "../../tiers/steps/assign-tiers"

/** The steps after every change of a purchase. A sub-workflow would cost each its own transaction. */
export function afterPurchase(spenders: AssignTiersInput): void {
  assignTiersStep(spenders)
  releaseAwardsStep(spenders)
  publishEventsStep()
}
