import {
  createHook,
  createWorkflow,
  type Hook,
  WorkflowResponse,
} from "@medusajs/framework/workflows-sdk"
import type { LineMultiples } from "../../../core/earning"
import {
  askForMultiplesWith,
  type EarningMultiplesInput,
} from "../../../operations/earning/line-multiples"
import { watchHooks } from "../../common/store-hooks"

/**
 * Asks the store for the earning multiple of each line. Every preview and every purchase runs it,
 * once `setEarningMultiples` has a handler.
 */
export const getEarningMultiplesWorkflow = createWorkflow(
  "get-loyalty-earning-multiples",
  (input: EarningMultiplesInput) => {
    const setEarningMultiples: Hook<"setEarningMultiples", EarningMultiplesInput, LineMultiples> =
      createHook("setEarningMultiples", input)
    return new WorkflowResponse(setEarningMultiples.getResult(), { hooks: [setEarningMultiples] })
  }
)

watchHooks(getEarningMultiplesWorkflow, () =>
  askForMultiplesWith(
    async (container, input) => (await getEarningMultiplesWorkflow(container).run({ input })).result
  )
)
