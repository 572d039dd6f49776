import { createStep } from "@medusajs/framework/workflows-sdk"
import { checkExpectedTotal } from "../../../operations/quote/describe-quote"
import type { CartPreview } from "../../../wire/carts"

export const checkExpectedTotalStep = createStep(
  "check-loyalty-expected-total",
  (input: { preview: CartPreview; expected_total?: number }) =>
    checkExpectedTotal(input.preview, input.expected_total)
)
