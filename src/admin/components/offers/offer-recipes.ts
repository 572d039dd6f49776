import type { Translate } from "../../lib/text"
import type { Recipe } from "../listings/recipes"
import type { OfferValues } from "./offer-values"

type Key = "weekend" | "welcome" | "birthday" | "referral" | "stampCard"

export function offerRecipes(t: Translate, { award }: OfferValues): Recipe<OfferValues>[] {
  const bonus = (points: string): OfferValues["award"] => ({ ...award, kind: "points", points })
  const double = { ...award, kind: "multiplier", multiplier: "2" } as const
  const recipes: [Key, Partial<OfferValues>][] = [
    ["weekend", { type: "purchase", weekdays: [6, 0], award: double }],
    ["welcome", { type: "signup", award: bonus("200") }],
    ["birthday", { type: "birthday", award: bonus("500") }],
    ["referral", { type: "referral", award: bonus("500"), friend_award: bonus("250") }],
    ["stampCard", { type: "visits", threshold: "10", award: bonus("500") }],
  ]
  return recipes.map(([key, values]) => ({
    name: t(`offer.recipes.${key}`),
    hint: t(`offer.recipes.${key}Hint`),
    values,
  }))
}
