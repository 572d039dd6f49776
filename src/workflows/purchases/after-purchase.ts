import { releaseAwardsStep } from "../offers/release-awards"
import { publishEventsStep } from "../shared/publish-events"
import { type AssignTiersInput, assignTiersStep } from "../tiers/assign-tiers"

/** The steps after every change of a purchase. A sub-workflow would cost each its own transaction. */
export function afterPurchase(spenders: AssignTiersInput): void {
  assignTiersStep(spenders)
  releaseAwardsStep(spenders)
  publishEventsStep()
}
