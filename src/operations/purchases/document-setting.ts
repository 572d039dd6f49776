import type { MedusaContainer } from "@medusajs/framework/types"
import { entriesOf } from "../../core/document/basket-of"
import { priceDocument } from "../../core/document/price-document"
import { LIMITS } from "../../core/limits"
import { LineRules } from "../../core/product-rules"
import { requireCustomer } from "../../medusa/customers"
import { findVariants } from "../../medusa/products/product-facts"
import { withSalePrices } from "../../medusa/products/sale-prices"
import { defaultCurrency } from "../../medusa/store"
import type { PurchaseSetting } from "../../modules/loyalty/purchases/external-purchases"
import type { HeldTier } from "../../modules/tier/types"
import { invalid } from "../../utils/errors"
import type { OrderDocument } from "../../wire/documents"
import { askForMultiples } from "../earning/line-multiples"
import { learnProducts, productsIn } from "../earning/line-rules"
import { programFor } from "../members/membership"
import { loadProgram } from "../program/load-program"
import { loadWallet, resolveCodes } from "../rewards/load-wallet"
import { earningTier } from "../tiers/earning-tier"

/** Reads what the store knows about an order document and its customer. */
export async function settingOf(
  container: MedusaContainer,
  {
    customer_id,
    order,
    sales_channel_id = null,
    occurred_at,
  }: {
    customer_id: string
    order: OrderDocument
    sales_channel_id?: string | null
    occurred_at?: string
  },
  { pin }: { pin: boolean }
): Promise<PurchaseSetting & { tier: HeldTier | null }> {
  const now = new Date()
  // A till may report a purchase late, so the customer must have been a member then too.
  const times = occurred_at ? [new Date(occurred_at), now] : [now]
  const [program, currency_code, known, tier] = await Promise.all([
    loadProgram(container, { pin }).then((today) =>
      programFor(container, today, { customer_id, sales_channel_id }, times)
    ),
    order.currency_code?.toLowerCase() ?? defaultCurrency(container),
    findVariants(container, order.products ?? []),
    earningTier(container, customer_id, now),
    requireCustomer(container, customer_id),
  ])
  if (!currency_code) {
    throw invalid("order.currency_code: Required, since the store has no default currency")
  }
  const product_ids = known.map((facts) => facts?.product_id)
  const salesContext = { customer_id, cart_id: null, sales_channel_id, product_ids }
  const entries = await resolveCodes(container, customer_id, entriesOf(order))
  const wallet = await loadWallet(container, entries, salesContext)
  const rules = new LineRules(program.product_rules)
  const [catalogue] = await Promise.all([
    rules.needsSalePrices
      ? withSalePrices(container, known, { customer_id, currency_code })
      : known,
    learnProducts(container, rules, [...known, ...productsIn(wallet)]),
  ])
  const setting = { program, rules, currency_code, catalogue, tier, wallet }
  // Rewards can add lines. The balance is only read later, under the lock, so assume that the
  // customer can afford every reward.
  const multiples = await askForMultiples(
    container,
    {
      customer_id,
      currency_code,
      sales_channel_id,
      occurred_at: new Date(occurred_at ?? Date.now()),
    },
    () => priceDocument(order, { ...setting, balance: LIMITS.points }).pricing.lines
  )
  return { ...setting, multiples }
}
