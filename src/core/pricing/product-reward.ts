import type { ProductBenefit } from "../../wire/rewards"
import type { Line } from "../basket"
import { countUp, decimal, type Decimal, min, ONE, portion, sum, times } from "../decimal"
import { refusal, type Refusal } from "../refusal"
import type { RewardTerms } from "../rewards/types"
import { obstacleTo, unsellable } from "./sellable"
import type { Discounted, GivenProduct, RedeemEntry } from "./types"
import type { Wallet } from "./wallet"
import { remaining, type Worksheet } from "./worksheet"

export interface PlannedProduct {
  /** The product's existing line, or the line to add. */
  line: Line
  is_new: boolean
  /** The line that loses a unit to the replacement. */
  original?: Discounted<Line>
}

export function planProduct(
  sheet: Worksheet,
  reward: RewardTerms,
  benefit: ProductBenefit,
  { entry, variants, id }: { entry: RedeemEntry; variants: Wallet["variants"]; id: string }
): PlannedProduct | Refusal {
  const variant = variants.get(benefit.variant_id)
  const obstacle = obstacleTo(benefit, variants)
  if (!variant || obstacle) {
    return unsellable(reward, obstacle ?? "deleted")
  }
  const checkStock = (more: Decimal): Refusal | null => {
    const inBasket = sheet.lines.filter((line) => line.variant_id === benefit.variant_id)
    const needed = sum(inBasket.map((line) => line.quantity)) + more
    return "stock" in variant && countUp(needed) > variant.stock
      ? refusal("out_of_stock", `"${reward.name}" is out of stock.`)
      : null
  }
  const existing = sheet.lines.find((line) => line.id === entry.given?.line_id)
  if (existing) {
    return checkStock(0n) ?? { line: existing, is_new: false }
  }
  const original = benefit.mode === "replace" ? replaceable(sheet, benefit) : undefined
  if (benefit.mode === "replace" && !original) {
    return refusal(
      "product_not_in_order",
      `The order has no product that "${reward.name}" replaces.`
    )
  }
  if ("code" in variant) {
    return variant
  }
  const quantity = decimal(benefit.quantity)
  const line = original
    ? { ...variant.unit, ...priceOfOneUnit(original), id, quantity }
    : {
        ...variant.unit,
        id,
        quantity,
        value: times(variant.unit.value, quantity),
        discountable: false,
      }
  return checkStock(quantity) ?? { line, is_new: true, original }
}

/**
 * Puts a reward's product on the worksheet. Only the granted units of an added product are free.
 */
export function giveProduct(
  sheet: Worksheet,
  benefit: ProductBenefit,
  { line: planned, is_new, original }: PlannedProduct,
  earlier: GivenProduct | undefined
): { given: GivenProduct; discount: Decimal } {
  const line = is_new ? sheet.add(planned) : (planned as Discounted<Line>)
  sheet.given.add(line.id)
  if (original) {
    sheet.removeUnit(original, line.value)
  }
  const replaced = original && {
    line_id: original.id,
    variant_id: original.variant_id,
    sku: original.sku,
  }
  const given = (!is_new && earlier) || { line_id: line.id, replaced: replaced ?? null }

  const free = benefit.mode === "add" ? min(decimal(benefit.quantity), line.quantity) : 0n
  const discount = portion(remaining(line), free, line.quantity)
  line.discounts.reward += discount
  return { given, discount }
}

function replaceable(sheet: Worksheet, benefit: ProductBenefit): Discounted<Line> | undefined {
  return sheet.lines.find(
    ({ id, variant_id, quantity }) =>
      benefit.replaces_variant_ids?.includes(variant_id ?? "") &&
      quantity >= ONE &&
      !sheet.given.has(id)
  )
}

function priceOfOneUnit(line: Line): Pick<Line, "value" | "tax_inclusive" | "on_sale"> {
  const { value, quantity, tax_inclusive, on_sale } = line
  return { value: portion(value, ONE, quantity), tax_inclusive, on_sale }
}
