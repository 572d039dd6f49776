import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { quotedVariantIds, quotePlace } from "../../../operations/quote/schemas"
import { quoteVariants, type QuoteVariantsInput } from "../../../operations/quote/variant-earning"
import { parseInput } from "../../../utils/input"

export const quoteVariantsStep = createStep(
  "quote-loyalty-variants",
  async (input: QuoteVariantsInput, { container }) => {
    parseInput(quotePlace.extend({ variant_ids: quotedVariantIds }).loose(), input)
    const quoted = await quoteVariants(container, input)
    return new StepResponse({ variants: quoted.map(({ quote }) => quote) })
  }
)
