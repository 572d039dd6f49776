import { worthOf } from "../../../core/reports/statement"
import type { Setup } from "../../api/listings"
import type { Translate } from "../../lib/text"
import { moneyText } from "../../lib/values"
import type { Recipe } from "../listings/recipes"
import type { RewardValues } from "./reward-values"

const PRICE = 500

export function rewardRecipes(
  t: Translate,
  { program, currencies }: Setup
): Recipe<RewardValues>[] {
  // Money off starts at what its points are worth at checkout.
  const worth = program.rates.map((rate) => [rate.currency_code, worthOf(PRICE, rate) || undefined])
  const amounts = moneyText(Object.fromEntries(worth), currencies)
  const point_cost = String(PRICE)
  const recipes = [
    ["moneyOff", { point_cost, gift: "amount", amounts }],
    ["freeShipping", { point_cost, gift: "percentage", percentage: "100", level: "shipping" }],
    ["freeProduct", { point_cost, gift: "add" }],
  ] as const
  return recipes.map(([key, values]) => ({
    name: t(`reward.recipes.${key}`),
    hint: t(`reward.recipes.${key}Hint`),
    values,
  }))
}
