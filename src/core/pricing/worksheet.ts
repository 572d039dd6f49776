import type { Level } from "../../wire/rewards"
import { type Basket, displayed, gross, type Line, type Priced, type Shipping } from "../basket"
import { type Decimal, max, NOISE, ONE, sum } from "../decimal"
import type { LineRules } from "../product-rules"
import { refusal, type Refusal } from "../refusal"
import { largestFitting } from "../search"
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
  return line.discountable && !line.gift_card && line.rule?.redeemable !== false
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

  constructor(
    readonly basket: Basket,
    private readonly rules?: LineRules
  ) {
    this.lines = basket.lines.map((line) => this.entered(line))
    this.shipping = basket.shipping.map(blank)
  }

  get goods(): Discounted<Line>[] {
    return this.lines.filter(takesDiscounts)
  }

  add(line: Line): Discounted<Line> {
    return this.lines[this.lines.push(this.entered(line)) - 1]
  }

  /** Takes one unit, worth `value`, off a line that has no discount yet. */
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

  /** What is left to pay on the whole basket, with tax and after its credit. */
  get due(): Decimal {
    const parts = [...this.lines, ...this.shipping]
    return sum(parts.map((part) => gross(remaining(part), part))) - this.basket.prepaid
  }

  /** The most that can be taken off these parts without a line or the total going below zero. */
  roomIn(parts: readonly Part[]): Decimal {
    const left = sum(parts.map(remaining))
    if (this.basket.prepaid === 0n) {
      return left
    }
    // The parts may have different tax rates, so what an amount saves depends on how it is split.
    const { due, basket } = this
    const fits = (amount: Decimal): boolean =>
      sum(this.split(amount, parts).map((share, at) => gross(share, parts[at]))) <= due + NOISE
    const { unit } = basket.currency
    return fits(left) ? left : unit * largestFitting(left / unit, (units) => fits(units * unit))
  }

  /** Spreads a discount over the parts. The caller has checked that it fits. */
  take(amount: Decimal, parts: readonly Part[], source: DiscountSource): void {
    for (const [index, share] of this.split(amount, parts).entries()) {
      parts[index].discounts[source] += share
    }
  }

  /**
   * With store credit, tax can leave less than one minor unit to pay, which no card can be charged.
   * Takes that remainder off one of the parts, and returns it.
   */
  takeLastFraction(parts: readonly Part[], source: DiscountSource): Decimal {
    if (this.basket.prepaid === 0n) {
      return 0n
    }
    const { due } = this
    const fractionOn = (part: Part): Decimal => displayed(due, true, part)
    const part = parts.find(
      (it) => fractionOn(it) + NOISE < this.basket.currency.unit && fractionOn(it) < remaining(it)
    )
    if (!part || due <= NOISE) {
      return 0n
    }
    part.discounts[source] += fractionOn(part)
    return fractionOn(part)
  }

  clearPoints(): void {
    for (const part of [...this.lines, ...this.shipping]) {
      part.discounts.points = 0n
    }
  }

  private entered(line: Line): Discounted<Line> {
    return blank(this.rules?.apply(line) ?? line)
  }

  private split(amount: Decimal, parts: readonly Part[]): Decimal[] {
    return splitByLargestRemainder(amount, parts.map(remaining), this.basket.currency.unit)
  }
}
