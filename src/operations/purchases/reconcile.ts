import type { MedusaContainer } from "@medusajs/framework/types"
import { multiplesOf, withMultiples } from "../../core/earning"
import { paidAt } from "../../medusa/orders/order-money"
import { stateOfOrder } from "../../medusa/orders/order-state"
import { type OrderData, readOrder } from "../../medusa/orders/read-order"
import { repairOrder } from "../../medusa/orders/repair-order"
import { loyaltyOf } from "../../medusa/services"
import {
  type Facts,
  newRecord,
  type Origin,
  purchaseOf,
  type PurchaseRecord,
} from "../../modules/loyalty/purchases/records"
import { isWaitingKey } from "../../modules/loyalty/shared/waiting-keys"
import type { Purchase } from "../../wire/points"
import { askForMultiples } from "../earning/line-multiples"
import { withOrderRules } from "../earning/line-rules"
import { noteGuestOrder } from "../guests/unearning-orders"
import { offersOfOrder } from "../offers/offers-of-order"
import { withBackfilledTerms, withTermsForOwner } from "./new-terms"
import { type BackfillProgram, originOf, ownerOf } from "./origin"

export interface ReconcileOrderInput {
  order_id: string
  /** Leaves alone an order that has no purchase yet and whose checkout may still be running. */
  settled_only?: boolean
  /** The order has just been placed. A draft keeps no other record of when that was. */
  placed?: boolean
}

export interface Reconciled {
  purchase: Purchase | null
  customer_ids: string[]
  /** This run made the purchase. */
  recorded: boolean
  /** How much this run added to its earned and pending points. */
  points: number
}

const NOTHING: Reconciled = { purchase: null, customer_ids: [], recorded: false, points: 0 }

interface ReconcileOptions {
  /** For a backfill: the program to use for an order placed while none was in force. */
  backfilled?: BackfillProgram
  now?: Date
  read?: typeof readOrder
}

export async function reconcile(
  container: MedusaContainer,
  { order_id, settled_only, placed = false }: ReconcileOrderInput,
  { backfilled, now = new Date(), read = readOrder }: ReconcileOptions = {}
): Promise<Reconciled> {
  const { purchases, guestOrders, options } = loyaltyOf(container)
  const known = await purchases.findByOrder(order_id)
  const data = await read(container, order_id)

  if (!data) {
    // A checkout that fails late removes its order.
    await guestOrders.forget(order_id)
    const gone = known && { ...known, state: { ...known.state, canceled: true } }
    return gone ? reconciled(known, await purchases.settle(known, gone, { now })) : NOTHING
  }
  const age = now.getTime() - new Date(data.order.created_at).getTime()
  const unsettled = !known && settled_only && age < options.settle_after_seconds * 1000
  if (data.order.is_draft_order || (unsettled && !(await guestOrders.has(order_id)))) {
    return NOTHING
  }

  await repairOrder(container, data, known?.state)
  const start = known
    ? { origin: known, hold_id: undefined }
    : await originOf(container, data, placed, backfilled)
  if (!start) {
    await noteGuestOrder(container, data, { backfilled: backfilled !== undefined })
    return NOTHING
  }
  await guestOrders.forget(order_id)
  const facts = await factsOf(container, data, start.origin, known, backfilled)
  const owned = known && (await withTermsForOwner(container, known, facts.customer_id))
  const before = owned
    ? await withBackfilledTerms(container, owned, backfilled)
    : newRecord(start.origin, facts)
  if (known && before.terms.rules_at !== known.terms.rules_at) {
    facts.state.lines = await withOrderRules(container, before, facts.state.lines)
  }
  facts.offers = backfilled ? undefined : await offersOfOrder(container, before, facts)
  return reconciled(before, await purchases.settle(before, facts, { now, hold_id: start.hold_id }))
}

/** What reconciling a purchase would find. It writes nothing. */
export async function currentFacts(
  container: MedusaContainer,
  record: PurchaseRecord
): Promise<Facts> {
  const data = record.order_id && (await readOrder(container, record.order_id))
  if (!data) {
    return record
  }
  const facts = await factsOf(container, data, record, record)
  return { ...facts, offers: await offersOfOrder(container, record, facts) }
}

async function factsOf(
  container: MedusaContainer,
  data: OrderData,
  origin: Origin,
  known: PurchaseRecord | undefined,
  backfilled?: BackfillProgram
): Promise<Facts> {
  const { payment, sales_channel_id, occurred_at } = origin
  const found = stateOfOrder(data, payment, known?.state)
  const lines = await withOrderRules(container, origin, found.lines, known?.state.lines)
  const state = { ...found, lines }
  const owner = await ownerOf(container, data, origin, known, backfilled)
  const customer_id =
    owner.customer_id && !isWaitingKey(owner.customer_id) ? owner.customer_id : null
  // A line keeps the multiple that it first had, so only new lines are asked about.
  const stored = multiplesOf(known?.state.lines ?? [])
  const asked = await askForMultiples(
    container,
    { customer_id, currency_code: state.currency.code, sales_channel_id, occurred_at },
    () => state.lines.filter((line) => !(line.id in stored))
  )
  return {
    ...owner,
    state: withMultiples(state, { ...stored, ...asked }),
    paid_at: paidAt(data.order, state),
  }
}

function reconciled(before: PurchaseRecord, after: PurchaseRecord): Reconciled {
  const customers = [before.customer_id, after.customer_id].filter((id) => id !== null)
  const due = (record: PurchaseRecord): number => record.earned_points + record.pending_points
  return {
    purchase: purchaseOf(after),
    customer_ids: [...new Set(customers)],
    recorded: before.revision === 0,
    points: due(after) - due(before),
  }
}
