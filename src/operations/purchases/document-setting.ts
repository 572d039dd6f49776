import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import { type Catalogue, entriesOf, type ProductFacts } from "../../core/document/basket-of"
import { requireCustomer } from "../../medusa/customers"
import { defaultCurrency } from "../../medusa/store"
import type { PurchaseSetting } from "../../modules/loyalty/purchases/external-purchases"
import { invalid } from "../../utils/errors"
import type { OrderDocument } from "../../wire/documents"
import { loadProgram } from "../program/load-program"
import { loadWallet } from "../rewards/load-wallet"
import { earnMultiplier } from "../tiers/earn-multiplier"

/** Reads what the store knows about an order document and its customer. */
export async function settingOf(
  container: MedusaContainer,
  {
    customer_id,
    order,
    sales_channel_id = null,
  }: { customer_id: string; order: OrderDocument; sales_channel_id?: string | null },
  { pin }: { pin: boolean }
): Promise<PurchaseSetting> {
  const [program, currency_code, catalogue, multiplier] = await Promise.all([
    loadProgram(container, { pin }),
    order.currency_code?.toLowerCase() ?? defaultCurrency(container),
    catalogueOf(container, order),
    earnMultiplier(container, customer_id, new Date()),
    requireCustomer(container, customer_id),
  ])
  if (!currency_code) {
    throw invalid("order.currency_code: Required, since the store has no default currency")
  }
  const product_ids = catalogue.map((facts) => facts?.product_id)
  const salesContext = { customer_id, cart_id: null, sales_channel_id, product_ids }
  const wallet = await loadWallet(container, entriesOf(order), salesContext)
  return { program, currency_code, catalogue, multiplier, wallet }
}

/** Looks products up by `variant_id` or `sku`. An unknown product counts as ordinary goods. */
async function catalogueOf(container: MedusaContainer, order: OrderDocument): Promise<Catalogue> {
  const products = order.products ?? []
  const ids = products.flatMap((product) => product.variant_id ?? [])
  const skus = products.flatMap((product) => product.sku ?? [])
  if (ids.length + skus.length === 0) {
    return []
  }
  const variants = await container.resolve(Modules.PRODUCT).listProductVariants(
    { $or: [{ id: ids }, { sku: skus }] },
    {
      select: ["id", "sku", "product.id", "product.discountable", "product.is_giftcard"],
      relations: ["product"],
    }
  )
  const byId = new Map<unknown, ProductFacts>()
  const bySku = new Map<unknown, ProductFacts>()
  for (const { id, sku, product } of variants) {
    const facts = {
      variant_id: id,
      product_id: product?.id ?? null,
      discountable: product?.discountable ?? true,
      gift_card: product?.is_giftcard ?? false,
    }
    byId.set(id, facts)
    if (sku) {
      bySku.set(sku, facts)
    }
  }
  return products.map((product) => byId.get(product.variant_id) ?? bySku.get(product.sku))
}
