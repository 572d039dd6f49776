import { createStep } from "@medusajs/framework/workflows-sdk"
import { type CartPreview, checkExpectedTotal } from "../../../operations/quote/describe-quote"

export const checkExpectedTotalStep = createStep(
  "check-loyalty-expected-total",
  (input: { preview: CartPreview; expected_total?: number }) =>
    checkExpectedTotal(input.preview, input.expected_total)
)
