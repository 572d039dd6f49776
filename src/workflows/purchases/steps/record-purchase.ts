import type { AdditionalData } from "@medusajs/framework/types"
import { StepResponse } from "@medusajs/framework/workflows-sdk"
import { hasSalesChannel } from "../../../medusa/internals/buyer-rows"
import { loyaltyOf } from "../../../medusa/services"
import type { ExternalPurchase } from "../../../modules/loyalty/purchases/external-purchases"
import { offersForOrder } from "../../../operations/offers/offers-for-visit"
import { settingOf } from "../../../operations/purchases/document-setting"
import { purchaseBody } from "../../../operations/purchases/schemas"
import { notFound } from "../../../utils/errors"
import { parseInput } from "../../../utils/input"
import { createEventStep } from "../../events/steps/create-event-step"

export type RecordPurchaseInput = ExternalPurchase & AdditionalData

/** `replayed` says that an earlier request with the same key did the work. */
export const recordPurchaseStep = createEventStep(
  "record-loyalty-purchase",
  async ({ actor_id, additional_data: _, ...body }: RecordPurchaseInput, { container }) => {
    const purchase = { ...parseInput(purchaseBody, body), actor_id }
    const { customer_id, occurred_at, sales_channel_id = null } = purchase
    const { externalPurchases, offers: catalogue } = loyaltyOf(container)
    const [setting, listed, isChannelKnown] = await Promise.all([
      settingOf(container, purchase, { pin: true }),
      catalogue.allForOrder(customer_id),
      !sales_channel_id || hasSalesChannel(container, sales_channel_id),
    ])
    if (sales_channel_id && !isChannelKnown) {
      throw notFound("Sales channel", sales_channel_id)
    }
    const offers = await offersForOrder(container, listed, {
      ...setting,
      customer_id,
      at: occurred_at ? new Date(occurred_at) : new Date(),
      sales_channel_id,
      product_ids: setting.catalogue.map((facts) => facts?.product_id),
    })
    const { answer, replayed } = await externalPurchases.record(
      purchase,
      { ...setting, offers },
      new Date()
    )
    return new StepResponse(
      { purchase: answer, replayed },
      { made: replayed ? null : answer, key: body.idempotency_key }
    )
  },
  async (undo, { container }) => {
    if (undo?.made) {
      await loyaltyOf(container).externalPurchases.withdraw(undo.made, undo.key, new Date())
    }
  }
)
