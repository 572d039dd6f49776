import { createStep } from "@medusajs/framework/workflows-sdk"
import { currencyOf } from "../../core/currency"
import { abs, decimal } from "../../core/decimal"
import { refusal } from "../../core/refusal"
import { refused } from "../../utils/errors"
import type { CartPreview } from "../preview/cart-preview"

/** Medusa rounds no total, so the client may send it as it is or as the shopper saw it. */
export function checkExpectedTotal({ total, order }: CartPreview, expected?: number): void {
  const { unit } = currencyOf(order.currency_code ?? "")
  if (expected !== undefined && abs(decimal(total) - decimal(expected)) > unit / 2n) {
    throw refused(refusal("total_mismatch", `The total comes to ${total}, not ${expected}.`))
  }
}

export const checkExpectedTotalStep = createStep(
  "check-loyalty-expected-total",
  (input: { preview: CartPreview; expected_total?: number }) =>
    checkExpectedTotal(input.preview, input.expected_total)
)
