import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../../medusa/services"
import { findSubscription } from "../../../operations/notifications/links"
import { invalid } from "../../../utils/errors"

export interface UnsubscribeInput {
  /** From the link in an email. */
  token: string
  /** True turns the kind back on. */
  wanted?: boolean
}

export const unsubscribeStep = createStep(
  "unsubscribe-from-loyalty-email",
  async ({ token, wanted = false }: UnsubscribeInput, { container }) => {
    const before = await findSubscription(container, token)
    if (!before) {
      throw invalid("token: Not the token of an email from this store")
    }
    await loyaltyOf(container).profiles.setWanted({ ...before, wanted })
    return new StepResponse(undefined, before)
  },
  async (before, { container }) => {
    await (before && loyaltyOf(container).profiles.setWanted(before))
  }
)
