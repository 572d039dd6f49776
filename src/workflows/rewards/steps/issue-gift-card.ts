import { createStep } from "@medusajs/framework/workflows-sdk"
import { issueOrLeave } from "../../../operations/rewards/issue-gift-cards"

export interface IssueGiftCardInput {
  voucher_id: string
}

export const issueGiftCardStep = createStep(
  "issue-loyalty-gift-card",
  async ({ voucher_id }: IssueGiftCardInput, { container }) => {
    await issueOrLeave(container, voucher_id)
  }
)
