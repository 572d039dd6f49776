import type { MedusaContainer } from "@medusajs/framework/types"
import { isForGuests, type PurchaseOffers } from "../../core/offers/offer-terms"
import { loyaltyOf } from "../../medusa/services"
import type { Facts, PurchaseRecord } from "../../modules/loyalty/purchases/records"
import { isWaitingKey } from "../../modules/loyalty/shared/waiting-keys"
import { programAt } from "../program/load-program"
import { offersForOrder, withProductGroups } from "./offers-for-visit"

/** An order's stored offers. A new or transferred order gets those of the day it was placed. */
export async function offersOfOrder(
  container: MedusaContainer,
  before: PurchaseRecord,
  { customer_id, state }: Facts
): Promise<PurchaseOffers | null> {
  const { occurred_at: at, sales_channel_id, offers } = before
  const product_ids = state.lines.map((line) => line.product_id)
  if (!customer_id || before.terms.barred) {
    return null
  }
  if (before.revision > 0 && before.customer_id === customer_id) {
    return offers && withProductGroups(container, offers, product_ids)
  }
  const all = await loyaltyOf(container).offers.allForOrder(customer_id)
  const listed = all.filter(
    ({ item, created_at }) => created_at <= at && (!isWaitingKey(customer_id) || isForGuests(item))
  )
  const program = listed.length > 0 && (await programAt(container, at))
  const order = { customer_id, at, sales_channel_id, product_ids }
  return program
    ? offersForOrder(container, listed, { ...order, program, currency_code: state.currency.code })
    : null
}
