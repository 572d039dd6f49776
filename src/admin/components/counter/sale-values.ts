import { z } from "zod"
import { type CounterSale, unlistedValue } from "../../../core/document/counter-sale"
import { LIMITS } from "../../../core/limits"
import { levelOfBenefit } from "../../../core/rewards/conditions"
import type { Level, RewardTerms } from "../../../wire/rewards"
import type { Holdings } from "../../api/counter"
import type { Voucher } from "../../api/vouchers"
import { amountOrEmpty, type Checks, filled, whole, wholeOrEmpty } from "../../lib/checks"
import type { Translate } from "../../lib/text"

export interface SaleValues {
  amount: string
  withPoints: boolean
  /** Empty is as many as possible. */
  points: string
  /** The ids of the chosen vouchers and rewards. */
  chosen: string[]
  products: Record<"variant_id" | "quantity" | "value", string>[]
  receipt: string
}

export const NEW_SALE: SaleValues = {
  amount: "",
  withPoints: false,
  points: "",
  chosen: [],
  products: [],
  receipt: "",
}

/** A voucher, or a reward that is paid for with points. */
export interface Choice {
  id: string
  reward: Pick<RewardTerms, "name" | "benefit">
  level: Level | null
  voucher?: Voucher
  point_cost?: number
}

/** The scanned voucher comes first. A reward for which there is a voucher would use that voucher. */
export function choicesOf({ vouchers, rewards }: Holdings, scannedId?: string): Choice[] {
  const own = vouchers
    .toSorted((a, b) => Number(b.id === scannedId) - Number(a.id === scannedId))
    .map((voucher) => ({
      id: voucher.id,
      reward: voucher.reward,
      level: levelOfBenefit(voucher.reward.benefit),
      voucher,
    }))
  const forSale = rewards
    .filter(({ id }) => !vouchers.some((voucher) => voucher.reward.id === id))
    .map((reward) => ({
      id: reward.id,
      reward,
      level: levelOfBenefit(reward.benefit),
      point_cost: reward.point_cost ?? 0,
    }))
  return [...own, ...forSale.filter(fitsASale)]
}

/** A sale at a counter has no shipping, and a gift card is never part of a purchase. */
export function fitsASale({ level }: Choice): boolean {
  return level === "order" || level === "product"
}

export function saleOf(values: SaleValues, chosen: Choice[], currency_code: string): CounterSale {
  return {
    currency_code,
    amount: Number(values.amount),
    products: values.products.map(({ variant_id, quantity, value }) => ({
      variant_id,
      amount: Number(quantity),
      value: Number(value),
    })),
    rewards: chosen.map(({ id, voucher, level }) => ({
      entry: voucher ? { voucher_id: id } : { reward_id: id },
      level,
    })),
    points: !values.withPoints
      ? null
      : values.points === ""
        ? {}
        : { amount: Number(values.points) },
  }
}

export function saleChecks(t: Translate, values: SaleValues, currency: string): Checks<SaleValues> {
  const money = z.intersection(filled(t), amountOrEmpty(t, currency))
  const coversProducts = (): boolean => {
    const sale = saleOf(values, [], currency)
    const figures = [sale.amount, ...sale.products.map(({ value }) => value)]
    return !figures.every(Number.isFinite) || unlistedValue(sale) >= 0n
  }
  return {
    amount: money
      .refine(() => Number(values.amount) !== 0 || values.chosen.length > 0, t("validation.amount"))
      .refine(coversProducts, t("counter.belowProducts")),
    points: values.withPoints && wholeOrEmpty(t, 1, LIMITS.points),
    products: z.array(
      z.object({ variant_id: filled(t), quantity: whole(t, 1, 9_999), value: money })
    ),
  }
}
