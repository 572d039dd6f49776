import { createStep, StepResponse } from "@medusajs/framework/workflows-sdk"
import type { z } from "@medusajs/framework/zod"
import { sendTestEmail } from "../../../operations/notifications/samples"
import { testBody } from "../../../operations/notifications/schemas"
import { id, parseInput } from "../../../utils/input"

export interface SendTestEmailInput extends z.input<typeof testBody> {
  /** The dashboard user who gets it. */
  user_id: string
}

export const sendTestEmailStep = createStep(
  "send-loyalty-test-email",
  async (input: SendTestEmailInput, { container }) => {
    const { user_id, ...request } = parseInput(testBody.extend({ user_id: id }), input)
    return new StepResponse({ to: await sendTestEmail(container, request, user_id) })
  }
)
