import { Heading, RadioGroup } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import { useForm, type DefaultValues, type UseFormReturn } from "react-hook-form"
import type { Kind } from "../../api/listings"
import { checkedWhen, type Checks } from "../../lib/checks"
import { useText } from "../../lib/text"
import type { ListingValues } from "./listing-values"

interface Choice {
  name: string
  hint: string
}

/** A usual reward or offer, with the values that it starts from. */
export interface Recipe<Values> extends Choice {
  values: Partial<Values>
}

export interface RecipeChoice {
  choices: Choice[]
  chosen: number
  choose: (at: number) => void
}

interface ListingFormState<Values extends ListingValues> {
  form: UseFormReturn<Values>
  recipes?: RecipeChoice
  /** A recipe has settled what kind of reward or offer it is. */
  isSettled: boolean
}

/** The form of a listing. With recipes it starts from the first, and "From scratch" comes last. */
export function useListingForm<Values extends ListingValues>(
  kind: Kind,
  initial: Values,
  checksOf: (values: Values) => Checks<Values>,
  recipes: Recipe<Values>[]
): ListingFormState<Values> {
  const t = useText()
  const [chosen, setChosen] = useState(0)
  const valuesAt = (at: number): Values =>
    recipes[at] ? { ...initial, name: recipes[at].name, ...recipes[at].values } : initial
  const form = useForm<Values>({
    defaultValues: valuesAt(0) as DefaultValues<Values>,
    resolver: checkedWhen(checksOf),
  })
  const choose = (at: number): void => {
    setChosen(at)
    form.reset(valuesAt(at))
  }
  const choices = [...recipes, { name: t("listing.scratch"), hint: t(`${kind}.scratchHint`) }]
  return {
    form,
    recipes: recipes.length > 0 ? { choices, chosen, choose } : undefined,
    isSettled: chosen < recipes.length,
  }
}

export function Recipes({
  label,
  choices,
  chosen,
  choose,
}: RecipeChoice & { label: string }): ReactNode {
  return (
    <>
      <Heading level="h2">{label}</Heading>
      <RadioGroup
        aria-label={label}
        value={String(chosen)}
        onValueChange={(at) => choose(Number(at))}
      >
        {choices.map(({ name, hint }, at) => (
          <RadioGroup.ChoiceBox key={name} value={String(at)} label={name} description={hint} />
        ))}
      </RadioGroup>
    </>
  )
}
