import type { MedusaContainer } from "@medusajs/framework/types"
import { Modules } from "@medusajs/framework/utils"
import type { Basket } from "../../core/basket"
import { currencyOf } from "../../core/currency"
import { sum } from "../../core/decimal"
import { refusal } from "../../core/refusal"
import { notFound, refused } from "../../utils/errors"
import { others } from "../adjustments"
import { amountOf, type AmountRow, type ItemRow, lineOf, type PartRow, pricedOf } from "../amounts"
import { isGiftCard } from "./gift-cards"

export interface CartShippingRow extends PartRow, AmountRow {
  shipping_option_id?: string | null
}

export interface CreditLineRow extends AmountRow {
  reference?: string | null
}

/** The parts of a Medusa cart that bear on its price. */
export interface CartRow {
  id: string
  currency_code: string
  customer_id?: string | null
  locale?: string | null
  region_id?: string | null
  sales_channel_id?: string | null
  completed_at?: string | Date | null
  items: ItemRow[]
  shipping_methods: CartShippingRow[]
  credit_lines?: CreditLineRow[]
}

const RELATIONS = [
  ...["items", "items.tax_lines", "items.adjustments", "credit_lines"],
  ...["shipping_methods", "shipping_methods.tax_lines", "shipping_methods.adjustments"],
]

const ADJUSTMENT = [
  "id",
  "amount",
  "raw_amount",
  "code",
  "description",
  "provider_id",
  "promotion_id",
]

const within = (relation: string, fields: string[]): string[] =>
  fields.map((it) => `${relation}.${it}`)

/**
 * Only the fields that pricing needs, since building Medusa's entities is most of a preview's time.
 */
const FIELDS = [
  ...["id", "currency_code", "customer_id", "region_id", "sales_channel_id", "completed_at"],
  "locale",
  ...within("items", [
    ...["id", "quantity", "unit_price", "raw_unit_price", "is_tax_inclusive", "is_custom_price"],
    ...["is_discountable", "is_giftcard", "metadata", "product_id", "variant_id", "variant_sku"],
    ...["title", "compare_at_unit_price"],
    ...["tax_lines.rate", ...within("adjustments", [...ADJUSTMENT, "is_tax_inclusive"])],
  ]),
  ...within("shipping_methods", [
    ...["id", "name", "amount", "raw_amount", "is_tax_inclusive", "shipping_option_id"],
    ...["tax_lines.rate", ...within("adjustments", ADJUSTMENT)],
  ]),
  ...within("credit_lines", ["amount", "raw_amount", "reference"]),
]

export async function readCart(
  container: MedusaContainer,
  id: string
): Promise<CartRow | undefined> {
  const [cart] = await container
    .resolve(Modules.CART)
    .listCarts({ id }, { select: FIELDS, relations: RELATIONS })
  return cart as CartRow | undefined
}

/** Another customer's cart is not found. */
export function readOwnCart(
  container: MedusaContainer,
  { cart_id, customer_id }: { cart_id: string; customer_id: string }
): Promise<CartRow> {
  return readOpenCart(
    container,
    cart_id,
    (cart) => !!customer_id && cart.customer_id === customer_id
  )
}

/** Refuses a completed cart. */
export async function readOpenCart(
  container: MedusaContainer,
  id: string,
  isSeen: (cart: CartRow) => boolean = () => true
): Promise<CartRow> {
  const cart = await readCart(container, id)
  if (!cart || !isSeen(cart)) {
    throw notFound("Cart", id)
  }
  if (cart.completed_at) {
    throw refused(refusal("cart_completed", `Cart ${id} is already completed.`))
  }
  return cart
}

/** Sorts by id, so that a discount is split the same way however the cart was read. */
export function inStableOrder<Part extends { id: string }>(parts: readonly Part[]): Part[] {
  return [...parts].sort((a, b) => (a.id < b.id ? -1 : 1))
}

export function basketOfCart(cart: CartRow): Basket {
  return {
    currency: currencyOf(cart.currency_code.toLowerCase()),
    lines: inStableOrder(cart.items).map((item) => ({
      ...lineOf(item, others(item)),
      promotion_codes: others(item).flatMap(({ code }) => code ?? []),
    })),
    shipping: inStableOrder(cart.shipping_methods).map((method) => ({
      ...pricedOf(method, amountOf(method), others(method)),
      promoted: others(method).length > 0,
    })),
    prepaid: sum((cart.credit_lines ?? []).filter((line) => !isGiftCard(line)).map(amountOf)),
  }
}
