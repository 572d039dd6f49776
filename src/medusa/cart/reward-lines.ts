// The lines that product rewards put on a cart. Everything here works on a copy of the cart.
import { isDeepStrictEqual } from "node:util"
import { decimal, type Decimal, ONE, over, toNumber, toText } from "../../core/decimal"
import type { Outcome } from "../../core/pricing/types"
import type { CartEntry, GivenLine } from "../../modules/loyalty/cart-requests"
import type { ProductBenefit } from "../../wire/rewards"
import { exact, isOnSale, type ItemRow } from "../amounts"
import type { Forecast } from "./forecast"
import { newLine } from "./new-line"
import type { CartRow } from "./read-cart"
import { REWARD_LINE_KEY } from "./totals"

/** New entries take over the lines that the same rewards already have on the cart. */
export function withEarlierLines(
  asked: readonly CartEntry[],
  earlier: readonly CartEntry[]
): CartEntry[] {
  const free = earlier.filter((entry) => entry.given)
  return asked.map((entry) => {
    const index = free.findIndex(({ reward_id, voucher_id }) =>
      entry.voucher_id ? entry.voucher_id === voucher_id : entry.reward_id === reward_id
    )
    return index < 0 ? entry : { ...entry, given: free.splice(index, 1)[0].given }
  })
}

/** Whether a reward's line still matches the reward's benefit. */
export function isStillGiven({ given }: CartEntry, outcome: Outcome): boolean {
  return !!outcome.given && isDeepStrictEqual(given?.benefit, outcome.reward?.benefit)
}

/** Puts a reward's product on a cart, in the place of one unit of another line or for free. */
export async function give(
  forecast: Forecast,
  cart: CartRow,
  { given, reward }: Outcome
): Promise<{ cart: CartRow; given: GivenLine } | null> {
  const benefit = reward?.benefit as ProductBenefit
  const original = cart.items.find(({ id }) => id === given?.replaced?.line_id)
  const priceOf = (item: ItemRow, units: number): NonNullable<GivenLine["price"]> => ({
    unit_price: toText(over(exact(item.raw_unit_price ?? item.unit_price), decimal(units))),
    is_tax_inclusive: item.is_tax_inclusive,
  })
  const line = await newLine(forecast, {
    variant_id: benefit.variant_id,
    quantity: benefit.quantity,
    // Medusa merges lines of one variant only if their metadata is the same.
    metadata: { [REWARD_LINE_KEY]: reward?.id },
    price: original && priceOf(original, benefit.quantity),
    compare_at_unit_price:
      original && isOnSale(original)
        ? toText(over(exact(original.compare_at_unit_price ?? 0), decimal(benefit.quantity)))
        : undefined,
    // A promotion must not spend itself on a product that is free anyway.
    is_discountable: original?.is_discountable ?? false,
    is_free: !original,
  })
  if (!line) {
    return null
  }
  const items = original ? withUnits(cart.items, original.id, -ONE) : cart.items
  return {
    cart: { ...cart, items: [...items, line] },
    given: {
      line_id: line.id,
      replaced: given?.replaced ?? null,
      benefit,
      currency_code: cart.currency_code,
      metadata: original?.metadata,
      price: original?.is_custom_price ? priceOf(original, 1) : undefined,
    },
  }
}

/** Takes a reward's line off a cart, and brings back the unit that it replaced. */
export async function takeBack(
  forecast: Forecast,
  cart: CartRow,
  given: GivenLine
): Promise<CartRow> {
  const items = cart.items.filter(({ id }) => id !== given.line_id)
  const { replaced, metadata, price, currency_code } = given
  if (!replaced?.variant_id) {
    return { ...cart, items }
  }
  const twin = items.find(
    (item) =>
      item.id === replaced.line_id ||
      (!price &&
        !item.is_custom_price &&
        item.variant_id === replaced.variant_id &&
        isDeepStrictEqual(item.metadata ?? {}, metadata ?? {}))
  )
  if (twin) {
    return { ...cart, items: withUnits(items, twin.id, ONE) }
  }
  const line = await newLine(forecast, {
    variant_id: replaced.variant_id,
    quantity: 1,
    metadata,
    price: currency_code === cart.currency_code ? price : null,
  })
  return { ...cart, items: line ? [...items, line] : items }
}

/**
 * Resets a reward's line to the granted quantity if the plugin set its price, as for a replacement.
 * Other lines may grow, since their extra units are charged at the variant's price.
 */
export function withGrantedQuantity(cart: CartRow, { line_id, benefit }: GivenLine): CartRow {
  const line = cart.items.find(({ id }) => id === line_id)
  const excess = line?.is_custom_price ? exact(line.quantity) - decimal(benefit.quantity) : 0n
  const isOff = excess > 0n || (excess < 0n && benefit.mode === "replace")
  return isOff ? { ...cart, items: withUnits(cart.items, line_id, -excess) } : cart
}

function withUnits(items: readonly ItemRow[], id: string, more: Decimal): ItemRow[] {
  return items.flatMap((item) => {
    const quantity = exact(item.quantity) + more
    return item.id !== id ? item : quantity > 0n ? { ...item, quantity: toNumber(quantity) } : []
  })
}
