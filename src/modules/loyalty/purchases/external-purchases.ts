import { checkAgreed } from "../../../core/document/agreement"
import type { Catalogue } from "../../../core/document/basket-of"
import { priceDocument } from "../../../core/document/price-document"
import { stateOfDocument } from "../../../core/document/state"
import { type EarningTier, type LineMultiples, termsOf, withTier } from "../../../core/earning"
import { LIMITS, tooManyPoints } from "../../../core/limits"
import type { PurchaseOffers } from "../../../core/offers/offer-terms"
import { checkRefund, withRefund } from "../../../core/orders/changes"
import type { OrderState } from "../../../core/orders/types"
import { paymentOf } from "../../../core/pricing/payment"
import type { Wallet } from "../../../core/pricing/wallet"
import type { LineRules } from "../../../core/product-rules"
import type { Program } from "../../../core/program"
import { enforce, invalid, refused } from "../../../utils/errors"
import { type Db, sql } from "../../../utils/sql"
import type { OrderDocument } from "../../../wire/documents"
import type { Purchase } from "../../../wire/points"
import type { Ledger } from "../ledger/ledger"
import { checkRewards } from "../rewards/in-purchases"
import { type Answered, forget, isDone, once } from "../shared/idempotency"
import { lockOffersOf, referrersIn } from "./purchase-awards"
import { newRecord, purchaseOf, requireRecord, untilFresh } from "./records"
import { openLedgers, settle } from "./settle"
import { Settlement } from "./settlement"

export interface ExternalPurchase {
  external_id: string
  customer_id: string
  occurred_at?: string
  sales_channel_id?: string | null
  order: OrderDocument
  idempotency_key?: string
  actor_id?: string | null
}

/** The store's data that pricing a till's purchase needs. */
export interface PurchaseSetting {
  program: Program
  currency_code: string
  catalogue: Catalogue
  rules?: LineRules
  tier?: EarningTier | null
  wallet: Wallet
  multiples?: LineMultiples
  offers?: PurchaseOffers | null
}

export interface Refund {
  purchase_id: string
  amount: number
  idempotency_key: string
  actor_id?: string | null
}

/** Purchases made outside Medusa, such as at a till. */
export class ExternalPurchases {
  constructor(private readonly db: Db) {}

  /** Spends and earns in one transaction, once for each `external_id`. */
  async record(
    purchase: ExternalPurchase,
    setting: PurchaseSetting,
    now: Date
  ): Promise<Answered<Purchase>> {
    const { idempotency_key, actor_id: _, ...body } = purchase
    const request = { customer_id: body.customer_id, body }
    const { answer, replayed } = await once(
      this.db,
      { ...request, scope: "purchase", key: idempotency_key },
      (outer) =>
        once(outer, { ...request, scope: "external_id", key: body.external_id }, (db) =>
          recordPurchase(db, purchase, setting, now)
        )
    )
    return { answer: answer.answer, replayed: replayed || answer.replayed }
  }

  isRepeat({ external_id }: ExternalPurchase): Promise<boolean> {
    return isDone(this.db, { scope: "external_id", key: external_id })
  }

  /** Cancels a purchase whose recording was rolled back, and frees its keys. */
  async withdraw({ id, external_id }: Purchase, key: string | undefined, now: Date): Promise<void> {
    await this.db.transaction(async (db) => {
      await forget(db, { scope: "purchase", key })
      await forget(db, { scope: "external_id", key: external_id })
      await changeState(db, id, { now }, (state) => ({ ...state, canceled: true }))
      await db.run(sql`update loyalty_purchase set external_id = null where id = ${id}`)
    })
  }

  refund(refund: Refund, now: Date): Promise<Answered<Purchase>> {
    const { purchase_id, amount, idempotency_key: key, actor_id } = refund
    const request = { scope: "refund", key, customer_id: null, body: { purchase_id, amount } }
    return once(this.db, request, (db) =>
      changeState(db, purchase_id, { now, actor_id }, (state) => {
        enforce(checkRefund(state, amount))
        return withRefund(state, amount)
      })
    )
  }

  async undoRefund({ purchase_id, amount, idempotency_key }: Refund, now: Date): Promise<void> {
    await this.db.transaction(async (db) => {
      await forget(db, { scope: "refund", key: idempotency_key })
      await changeState(db, purchase_id, { now }, (state) => withRefund(state, -amount))
    })
  }
}

async function recordPurchase(
  db: Db,
  { external_id, customer_id, order, actor_id = null, ...purchase }: ExternalPurchase,
  { tier, offers, ...setting }: PurchaseSetting,
  now: Date
): Promise<Purchase> {
  const ledgers = await openLedgers(db, [customer_id, ...referrersIn(offers)], now)
  const ledger = ledgers.get(customer_id) as Ledger
  const { available } = ledger
  const { program, currency_code } = setting
  const priced = priceDocument(order, { ...setting, balance: available })
  enforce(checkAgreed(priced))
  const payment = paymentOf(priced.pricing)
  await lockOffersOf(db, payment, offers)
  await checkRewards(db, ledger, payment.rewards ?? [])

  const occurred_at = purchase.occurred_at ? new Date(purchase.occurred_at) : now
  const facts = { customer_id, state: stateOfDocument(priced), paid_at: occurred_at, offers }
  const record = newRecord(
    {
      order_id: null,
      external_id,
      spender_id: customer_id,
      actor_id,
      sales_channel_id: purchase.sales_channel_id ?? null,
      occurred_at,
      terms: withTier(termsOf(program, currency_code), tier),
      payment,
    },
    facts
  )
  const settlement = new Settlement(db, ledgers, program, record, { now, actor_id })
  const settled = purchaseOf(await settlement.apply(facts))
  const balance = available - settled.spent_points + settled.earned_points + settled.pending_points
  if (balance > LIMITS.points) {
    throw refused(tooManyPoints(balance))
  }
  return settled
}

function changeState(
  db: Db,
  id: string,
  circumstances: { now: Date; actor_id?: string | null },
  change: (state: OrderState) => OrderState
): Promise<Purchase> {
  return untilFresh(async () => {
    const before = await requireRecord(db, id)
    if (before.order_id) {
      throw invalid(`Purchase ${id} follows order ${before.order_id}: refund that order instead.`)
    }
    const facts = { ...before, state: change(before.state) }
    return purchaseOf(await settle(db, before, facts, circumstances))
  })
}
