import { z } from "zod"
import { LIMITS } from "../../../core/limits"
import { MATCH_LISTS, type MatchList, type ProductRule } from "../../../core/product-rules"
import { filled, numberText } from "../../lib/checks"
import type { Translate } from "../../lib/text"
import { textOf } from "../../lib/values"

export const PRICES = ["any", "sale", "full"] as const

export interface RuleValues
  extends Omit<ProductRule, "match" | "earn_multiplier">, Record<MatchList, string[]> {
  price: (typeof PRICES)[number]
  earn_multiplier: string
}

export function ruleValues({ match, earn_multiplier, ...same }: ProductRule): RuleValues {
  const lists = Object.fromEntries(MATCH_LISTS.map((list) => [list, match[list] ?? []]))
  return {
    ...same,
    ...(lists as Record<MatchList, string[]>),
    price: match.on_sale === undefined ? "any" : match.on_sale ? "sale" : "full",
    earn_multiplier: textOf(earn_multiplier),
  }
}

export function newRule(): RuleValues {
  const effect = { earn_multiplier: 1, redeemable: true, counts_for_tiers: true }
  return ruleValues({ name: "", match: {}, ...effect })
}

export function ruleOf(values: RuleValues): ProductRule {
  const { name, price, earn_multiplier, redeemable, counts_for_tiers } = values
  const lists = MATCH_LISTS.filter((list) => values[list].length > 0)
  return {
    name,
    match: {
      ...Object.fromEntries(lists.map((list) => [list, values[list]])),
      ...(price !== "any" && { on_sale: price === "sale" }),
    },
    earn_multiplier: Number(earn_multiplier),
    redeemable,
    counts_for_tiers,
  }
}

export function rulesCheck(t: Translate): z.ZodType {
  const matchesSomething = (rule: Record<string, unknown>): boolean =>
    rule.price !== "any" || MATCH_LISTS.some((list) => (rule[list] as string[]).length > 0)
  return z.array(
    z
      .looseObject({
        name: filled(t),
        earn_multiplier: numberText(t, { min: 0, max: LIMITS.earning_multiple }),
      })
      .refine(matchesSomething, { path: ["price"], message: t("rules.matchesNothing") })
  )
}
