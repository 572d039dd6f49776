import { createStep } from "@medusajs/framework/workflows-sdk"
import type { NoticeEvent } from "../../../operations/notifications/notices"
import { notify } from "../../../operations/notifications/send"

export interface NotifyCustomerInput {
  event: NoticeEvent
}

export const notifyCustomerStep = createStep(
  "notify-loyalty-customer",
  async ({ event }: NotifyCustomerInput, { container }) => {
    await notify(container, event)
  }
)
