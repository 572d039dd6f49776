import type {
  DocumentEntry,
  DocumentLevel,
  DocumentProduct,
  OrderDocument,
} from "../../wire/documents"
import type { Basket, Line, Priced } from "../basket"
import { currencyOf } from "../currency"
import { decimal, type Decimal, max, sum } from "../decimal"
import { POINTS, type RedeemEntry } from "../pricing/types"

export type KnownVariant = Pick<
  Line,
  "product_id" | "variant_id" | "discountable" | "gift_card" | "title" | "on_sale"
>

/** The catalogue's facts about each product of a document, in the document's order. */
export type Catalogue = readonly (KnownVariant | undefined)[]

const UNKNOWN: KnownVariant = {
  product_id: null,
  variant_id: null,
  discountable: true,
  gift_card: false,
}

export function productLineId(index: number): string {
  return `products[${index}]`
}

/** The reward that added a product, if any. Such a product is not part of the original order. */
export function addedBy({ redemptions_result }: DocumentProduct): string | undefined {
  return redemptions_result?.added_by
}

export function sumOfParts({ products = [], shipping }: OrderDocument): Decimal {
  const own = products.filter((product) => !addedBy(product))
  return sum(own.map((product) => decimal(product.value))) + decimal(shipping?.value ?? 0)
}

export function valueOf(order: OrderDocument): Decimal {
  return order.value === undefined ? sumOfParts(order) : decimal(order.value)
}

/** A document's values are what the shopper sees, so it has no tax to add or to take out. */
export function basketOf(order: OrderDocument, currencyCode: string, catalogue: Catalogue): Basket {
  // An order that lists no products is all goods.
  const listed = (order.products ?? []).flatMap((product, index) =>
    addedBy(product) ? [] : { product, id: productLineId(index), facts: catalogue[index] }
  )
  const unlisted = listed.length ? 0n : max(valueOf(order) - sumOfParts(order), 0n)
  const goods: typeof listed = [{ product: { value: 0 }, id: "goods", facts: undefined }]

  return {
    currency: currencyOf(currencyCode),
    lines: (listed.length ? listed : goods).map(({ product, id, facts }) => ({
      ...untaxed(id, decimal(product.value) + unlisted),
      ...(facts ?? UNKNOWN),
      quantity: decimal(product.amount ?? 1),
      sku: product.sku ?? null,
      // Earlier releases passed any value of this field through, so it is not validated.
      ...(typeof product.on_sale === "boolean" && { on_sale: product.on_sale }),
    })),
    shipping: order.shipping
      ? [{ ...untaxed("shipping", decimal(order.shipping.value)), promoted: false }]
      : [],
    prepaid: 0n,
  }
}

/** The redeem entries of the products, the order and the shipping, each with its target. */
export function entriesOf(order: OrderDocument): RedeemEntry[] {
  const on = (level: DocumentLevel | undefined, target: string): RedeemEntry[] =>
    (level?.redeem ?? []).map((entry) => entryOf(entry, target))
  return [
    ...(order.products ?? []).flatMap((product, index) =>
      addedBy(product) ? [] : on(product, productLineId(index))
    ),
    ...on(order, "order"),
    ...on(order.shipping, "shipping"),
  ]
}

function entryOf(
  { reward_id, id, voucher_id, voucher_code: code, amount }: DocumentEntry,
  target: string
): RedeemEntry {
  const named = voucher_id ?? reward_id ?? id ?? POINTS
  return { reward_id: named, voucher_id, ...(code && { voucher_code: code }), amount, target }
}

function untaxed(id: string, value: Decimal): Priced {
  return { id, value, tax_rate: 0n, tax_inclusive: true }
}
