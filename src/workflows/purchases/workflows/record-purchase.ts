import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { createHookWhen, createValidateOnceHook, watchHooks } from "../../common/store-hooks"
import { afterPurchase } from "../steps/after-purchase"
import { type RecordPurchaseInput, recordPurchaseStep } from "../steps/record-purchase"

const ID = "record-loyalty-purchase"

/** Records a purchase made outside Medusa. It spends and earns once for each `external_id`. */
export const recordPurchaseWorkflow = createWorkflow(ID, (input: RecordPurchaseInput) => {
  const validate = createValidateOnceHook(ID, input, (it, container) =>
    loyaltyOf(container).externalPurchases.isRepeat(it)
  )
  const { purchase, replayed } = recordPurchaseStep(input)
  afterPurchase({ customer_ids: [input.customer_id] })
  const purchaseRecorded = createHookWhen(
    "purchaseRecorded",
    { purchase, additional_data: input.additional_data },
    { replayed },
    (it) => !it.replayed
  )
  return new WorkflowResponse(purchase, { hooks: [validate, purchaseRecorded] })
})

watchHooks(recordPurchaseWorkflow)
