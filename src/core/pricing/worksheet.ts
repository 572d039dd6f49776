import { type Basket, gross, type Line, type Priced, type Shipping } from "../basket"
import { type Decimal, max, min, ONE, over, sum } from "../decimal"
import { type Refusal, refusal } from "../refusal"
import type { Level } from "../rewards/types"
import { splitByLargestRemainder } from "../split"
import type { Discounted, DiscountSource } from "./types"

export type Part = Discounted<Priced>

export function levelOf(target: string): Level {
  return target === "order" || target === "shipping" ? target : "product"
}

/** What is left to pay on a part, as displayed. */
export function remaining({ value, discounts }: Part): Decimal {
  return max(value - discounts.points - discounts.reward, 0n)
}

/** The same part, worth what is left to pay on it. */
export function afterDiscounts<T extends Part>(part: T): T {
  return { ...part, value: remaining(part), discounts: { points: 0n, reward: 0n } }
}

export function takesDiscounts(line: Line): boolean {
  return line.discountable && !line.gift_card
}

function blank<T>(part: T): Discounted<T> {
  return { ...part, discounts: { points: 0n, reward: 0n } }
}

/** A copy of a basket on which discounts are entered one after another. */
export class Worksheet {
  readonly lines: Discounted<Line>[]
  readonly shipping: Discounted<Shipping>[]
  /** The ids of the lines that rewards gave. */
  readonly given = new Set<string>()

  constructor(readonly basket: Basket) {
    this.lines = basket.lines.map(blank)
    this.shipping = basket.shipping.map(blank)
  }

  get goods(): Discounted<Line>[] {
    return this.lines.filter(takesDiscounts)
  }

  add(line: Line): Discounted<Line> {
    return this.lines[this.lines.push(blank(line)) - 1]
  }

  /** Takes one unit, worth so much, off a line that has no discount yet. */
  removeUnit(line: Discounted<Line>, value: Decimal): void {
    line.quantity -= ONE
    line.value -= value
    if (line.quantity === 0n) {
      this.lines.splice(this.lines.indexOf(line), 1)
    }
  }

  /** The parts that a discount on a target is spread over. */
  partsOf(target: string): Part[] | Refusal {
    switch (levelOf(target)) {
      case "order":
        return this.goods
      case "shipping": {
        const free = this.shipping.filter((method) => !method.promoted)
        return this.shipping.length > 0 && free.length === 0
          ? refusal("shipping_already_discounted", "Shipping already has a promotion.")
          : free
      }
      case "product": {
        const line = this.lines.find(({ id }) => id === target)
        return line
          ? [line].filter(takesDiscounts)
          : refusal("product_not_in_order", `The order has no line ${target}.`)
      }
    }
  }

  /** The most that can be taken off these parts without a line or the total going below zero. */
  roomIn(parts: readonly Part[]): Decimal {
    const left = sum(parts.map(remaining))
    if (this.basket.prepaid === 0n) {
      return left
    }
    const total = sum([...this.lines, ...this.shipping].map((it) => gross(remaining(it), it)))
    const dearest = max(ONE, ...parts.map((part) => gross(ONE, part)))
    return min(left, over(max(total - this.basket.prepaid, 0n), dearest))
  }

  /** Spreads an amount that fits over the parts. */
  take(amount: Decimal, parts: readonly Part[], source: DiscountSource): void {
    const shares = splitByLargestRemainder(amount, parts.map(remaining), this.basket.currency.unit)
    parts.forEach((part, index) => {
      part.discounts[source] += shares[index]
    })
  }
}
