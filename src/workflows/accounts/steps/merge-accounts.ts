import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { mergeAccounts, type MergeAccountsInput } from "../../../operations/accounts/merge-accounts"
import { createEventStep } from "../../events/steps/create-event-step"

// It has no compensation: once merged, the points of two accounts cannot be told apart.
export const mergeAccountsStep = createEventStep(
  "merge-loyalty-accounts",
  async (input: MergeAccountsInput, { container }) =>
    new StepResponse(await mergeAccounts(container, input))
)
