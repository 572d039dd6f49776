import { createWorkflow, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import type { MergeAccountsInput } from "../../../operations/accounts/merge-accounts"
import { afterPurchase } from "../../purchases/steps/after-purchase"
import { mergeAccountsStep } from "../steps/merge-accounts"

/** Moves all of another account, or what waits for an address, to a customer. It cannot be undone. */
export const mergeAccountsWorkflow = createWorkflow(
  "merge-loyalty-accounts",
  (input: MergeAccountsInput) => {
    const { account, moved, customer_ids } = mergeAccountsStep(input)
    afterPurchase({ customer_ids })
    return new WorkflowResponse({ account, moved })
  }
)
