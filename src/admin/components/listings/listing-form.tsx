import type { ReactNode } from "react"
import type { UseFormReturn } from "react-hook-form"
import { type Kind, type Listings, useSaveListing } from "../../api/listings"
import { useText } from "../../lib/text"
import { DrawerForm, type Saved } from "../drawer-form"
import { StepsForm } from "../steps-form"
import { Basics, CONDITIONS, Conditions, LOOKS, Looks } from "./listing-fields"
import { listingOf, type ListingValues } from "./listing-values"
import { type RecipeChoice, Recipes } from "./recipes"

interface ListingFormProps<K extends Kind, Values extends ListingValues> {
  kind: K
  /** The listing that is edited. Without one, a new listing is made in steps. */
  id?: string
  /** A copy starts from its original, and has none. */
  recipes?: RecipeChoice
  form: UseFormReturn<Values>
  /** What only this kind has. */
  termsOf: (values: Values) => Partial<Listings[K]>
  /** The conditions that only this kind has. */
  conditions?: { names: string[]; fields: ReactNode }
  summary: ReactNode
  /** Comes after all the fields. */
  whatIf?: ReactNode
  children: ReactNode
}

/** Puts the fields that rewards and offers share around those of one kind. */
export function ListingForm<K extends Kind, Values extends ListingValues>(
  props: ListingFormProps<K, Values>
): ReactNode {
  const { id, recipes, form, termsOf, conditions, summary, whatIf, children } = props
  const kind: Kind = props.kind
  const t = useText()
  const saveListing = useSaveListing(props.kind, id)
  const save = async (values: Values): Promise<Saved> => {
    const answer = await saveListing.mutateAsync({ ...listingOf(values, kind), ...termsOf(values) })
    const saved = answer[props.kind]
    return { done: t("general.saved", { name: saved.name }), to: `/loyalty/${kind}s/${saved.id}` }
  }
  const details = (
    <>
      <Basics />
      {children}
    </>
  )
  const limits = (
    <>
      <Conditions kind={kind} />
      {conditions?.fields}
    </>
  )
  if (id) {
    return (
      <DrawerForm form={form} save={save} summary={summary}>
        {details}
        {limits}
        <Looks />
        {whatIf}
      </DrawerForm>
    )
  }
  const names = [...CONDITIONS, ...(conditions?.names ?? [])]
  const review = (
    <>
      {summary}
      <Looks />
      {whatIf}
    </>
  )
  return (
    <StepsForm
      title={t(`${kind}.create`)}
      form={form}
      save={save}
      steps={[
        ...(recipes
          ? [
              {
                label: t("listing.steps.recipe"),
                names: [],
                content: <Recipes {...recipes} label={t(`${kind}.choose`)} />,
              },
            ]
          : []),
        { label: t("general.details"), content: details },
        { label: t("listing.steps.conditions"), names, content: limits },
        { label: t("listing.steps.review"), names: LOOKS, content: review },
      ]}
    />
  )
}
