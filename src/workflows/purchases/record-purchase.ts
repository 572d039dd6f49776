import { Modules } from "@medusajs/framework/utils"
import { createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { loyaltyOf } from "../../medusa/services"
import type { ExternalPurchase } from "../../modules/loyalty/purchases/external-purchases"
import { notFound } from "../../utils/errors"
import { parseInput } from "../../utils/input"
import { claimsFor } from "../offers/claims"
import { createEventStep } from "../shared/event-step"
import { afterPurchase } from "./after-purchase"
import { settingOf } from "./document-setting"
import { purchaseBody } from "./schemas"

export type RecordPurchaseInput = ExternalPurchase

const recordPurchaseStep = createEventStep(
  "record-loyalty-purchase",
  async ({ actor_id, ...body }: RecordPurchaseInput, { container }) => {
    const purchase = { ...parseInput(purchaseBody, body), actor_id }
    const id = purchase.sales_channel_id
    if (id && !(await container.resolve(Modules.SALES_CHANNEL).listSalesChannels({ id })).length) {
      throw notFound("Sales channel", id)
    }
    const setting = await settingOf(container, purchase, { pin: true })
    const { externalPurchases, offers: catalogue } = loyaltyOf(container)
    const { customer_id, occurred_at } = purchase
    const offers = await claimsFor(container, await catalogue.all({}, customer_id), {
      ...setting,
      customer_id,
      at: occurred_at ? new Date(occurred_at) : new Date(),
      sales_channel_id: id ?? null,
      product_ids: setting.catalogue.map((facts) => facts?.product_id),
    })
    const { answer, replayed } = await externalPurchases.record(
      purchase,
      { ...setting, offers },
      new Date()
    )
    return new StepResponse(answer, { made: replayed ? null : answer, key: body.idempotency_key })
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).externalPurchases.withdraw(undo.made, undo.key, new Date())
    }
  }
)

/** Records a purchase made outside Medusa. It spends and earns once for each `external_id`. */
export const recordPurchaseWorkflow = createWorkflow(
  "record-loyalty-purchase",
  (input: RecordPurchaseInput) => {
    const purchase = recordPurchaseStep(input)
    afterPurchase({ customer_ids: [input.customer_id] })
    return new WorkflowResponse(purchase)
  }
)
