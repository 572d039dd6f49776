import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { createHookWhen, createValidateOnceHook, watchHooks } from "../../common/store-hooks"
import { publishEventsStep } from "../../events/steps/publish-events"
import { type AdjustPointsInput, adjustPointsStep } from "../steps/adjust-points"

const ID = "adjust-loyalty-points"

/** Gives points to a customer, or takes them. More than the balance cannot be taken. */
export const adjustPointsWorkflow = createWorkflow(ID, (input: AdjustPointsInput) => {
  const validate = createValidateOnceHook(ID, input, (it, container) =>
    loyaltyOf(container).adjustments.isRepeat(it)
  )
  const { account, entry, replayed } = adjustPointsStep(input)
  publishEventsStep()
  const pointsAdjusted = createHookWhen(
    "pointsAdjusted",
    { account, entry, additional_data: input.additional_data },
    { replayed },
    (it) => !it.replayed
  )
  return new WorkflowResponse({ account, entry }, { hooks: [validate, pointsAdjusted] })
})

watchHooks(adjustPointsWorkflow)
