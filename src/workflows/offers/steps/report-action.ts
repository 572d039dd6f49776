import { randomUUID } from "node:crypto"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { requireCustomer } from "../../../medusa/customers"
import { loyaltyOf } from "../../../medusa/services"
import type { Action } from "../../../modules/loyalty/offers/awards"
import { offersOn, payingOffers } from "../../../operations/offers/occasions"
import { actionBody } from "../../../operations/offers/schemas"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type ReportActionInput = Action & { actor_id?: string | null }

export const reportActionStep = createEventStep(
  "report-loyalty-action",
  async ({ actor_id, ...body }: ReportActionInput, { container }) => {
    const action = parseInput(actionBody, body)
    const { customer_id, idempotency_key } = action
    const { has_account } = await requireCustomer(container, customer_id)
    const listed = (await offersOn(container, "action", customer_id)).filter(
      ({ item: { trigger } }) =>
        has_account && trigger.type === "action" && trigger.key === action.key
    )
    const now = new Date()
    const offers = await payingOffers(container, customer_id, listed, now)
    const occasion = { customer_id, key: `action:${randomUUID()}`, offers, actor_id }
    const { answer, replayed } = await loyaltyOf(container).awards.report(action, occasion, now)
    return new StepResponse(answer, { ids: answer.map(({ id }) => id), idempotency_key, replayed })
  },
  async (undo, { container }) => {
    if (undo && !undo.replayed) {
      await loyaltyOf(container).awards.withdraw(undo.ids, undo.idempotency_key, new Date())
    }
  }
)
