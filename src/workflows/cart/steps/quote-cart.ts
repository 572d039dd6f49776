import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { type QuoteCartInput, quoteCartEarning } from "../../../operations/quote/cart-earning"
import { id, parseInput } from "../../../utils/input"

export const quoteCartStep = createStep(
  "quote-loyalty-cart",
  async (input: QuoteCartInput, { container }) => {
    const cart_id = parseInput(id, input.cart_id)
    return new StepResponse(await quoteCartEarning(container, { ...input, cart_id }))
  }
)
