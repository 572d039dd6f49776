import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { untilFresh } from "../../../modules/loyalty/purchases/records"
import { reconcile, type ReconcileOrderInput } from "../../../operations/purchases/reconcile"
import { createEventStep } from "../../events/steps/create-event-step"

// It has no compensation: it only ever moves the books towards the order as it stands.
export const settleOrderStep = createEventStep(
  "settle-loyalty-order",
  async (input: ReconcileOrderInput, { container }) =>
    new StepResponse(await untilFresh(() => reconcile(container, input)))
)
