import { createWorkflow } from "@medusajs/framework/workflows-sdk"
import { type IssueGiftCardInput, issueGiftCardStep } from "../steps/issue-gift-card"

/** Issues a voucher's gift card. If that fails, the sweep tries again. */
export const issueGiftCardWorkflow = createWorkflow(
  "issue-loyalty-gift-card",
  (input: IssueGiftCardInput) => {
    issueGiftCardStep(input)
  }
)
