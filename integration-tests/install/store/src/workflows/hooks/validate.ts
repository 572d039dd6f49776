import { MedusaError } from "@medusajs/framework/utils"
import { completeCartWorkflow } from "@medusajs/medusa/core-flows"

// The store's own guard, which takes the one slot that this hook has.
completeCartWorkflow.hooks.validate(async ({ cart }) => {
  if (cart.metadata?.needs_approval) {
    throw new MedusaError(MedusaError.Types.NOT_ALLOWED, "Not yet approved", "needs_approval")
  }
})
