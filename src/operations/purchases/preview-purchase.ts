import type { MedusaContainer } from "@medusajs/framework/types"
import {
  checkRefund,
  checkReturn,
  type ReturnedItem,
  withRefund,
  withReturn,
} from "../../core/orders/changes"
import { loyaltyOf } from "../../medusa/services"
import { enforce, invalid, notFound } from "../../utils/errors"
import { id, parseInput } from "../../utils/input"
import type { PurchasePreview } from "../../wire/points"
import type { TierBasis } from "../../wire/tiers"
import { tierAwardsLostBy } from "../offers/tier-awards"
import { currentFacts } from "./reconcile"
import { purchasePreviewBody } from "./schemas"

export interface PreviewPurchaseInput {
  purchase_id: string
  /** Lines of the order that would be returned. */
  items?: ReturnedItem[]
  /** Money that would be refunded. As always, it first settles what a return owes. */
  refund?: number
  /** Set when a customer asks: the purchase must be theirs. */
  customer_id?: string
}

export async function previewPurchase(
  container: MedusaContainer,
  { purchase_id, customer_id, ...body }: PreviewPurchaseInput
): Promise<PurchasePreview> {
  const { items = [], refund = 0 } = parseInput(purchasePreviewBody, body)
  const { purchases, dryRuns } = loyaltyOf(container)
  const now = new Date()
  const record = await purchases.retrieve(parseInput(id, purchase_id))
  const facts = await currentFacts(container, record)
  if (customer_id && facts.customer_id !== customer_id) {
    throw notFound("Purchase", purchase_id)
  }
  if (items.length > 0 && !record.order_id) {
    throw invalid("items: A purchase made outside Medusa has no returns, only refunds.")
  }
  enforce(checkReturn(facts.state, items) ?? (refund > 0 ? checkRefund(facts.state, refund) : null))

  const state = withRefund(withReturn(facts.state, items), refund)
  const purchase = {
    id: record.id,
    countsFor: (basis: TierBasis) => dryRuns.tierCount(record, { facts, state }, basis, now),
  }
  const lost_awards = facts.customer_id
    ? await tierAwardsLostBy(container, facts.customer_id, purchase, now)
    : []
  return dryRuns.preview(record, { facts, state, lost_awards, only_for: customer_id }, now)
}
