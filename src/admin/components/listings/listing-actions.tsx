import type { Action } from "@medusajs/dashboard/components"
import { PauseSolid, PlaySolid, SquareTwoStack } from "@medusajs/icons"
import {
  type Kind,
  type Listings,
  readOffersGiving,
  useDeleteListing,
  useSaveListing,
} from "../../api/listings"
import { useConfirmed } from "../../lib/confirm"
import { useText } from "../../lib/text"
import { useEditAndDelete } from "../record-actions"

/** The menu of a reward or an offer. */
export function useListingActions(
  kind: Kind,
  { id, name, discontinued }: Listings[Kind]
): Action[][] {
  const t = useText()
  const confirmed = useConfirmed()
  const save = useSaveListing(kind, id)
  const list = `/loyalty/${kind}s`

  const afterBrokenOffers = (hint: string) => async (): Promise<string> => {
    const offers = kind === "reward" ? await readOffersGiving(id) : []
    const names = offers.map((it) => it.name).join(", ")
    return offers.length > 0
      ? `${t("reward.givenBy", { count: offers.length, names })} ${hint}`
      : hint
  }
  const warning = afterBrokenOffers(t(`${kind}.deleteHint`))
  const [edit, remove] = useEditAndDelete({
    list,
    id,
    name,
    warning,
    deletion: useDeleteListing(kind),
  })

  const change = discontinued ? "resume" : "pause"
  const hint = t(`listing.${change}.hint`)
  const pauseOrResume: Action = {
    icon: discontinued ? <PlaySolid /> : <PauseSolid />,
    label: t(`listing.${change}.action`),
    onClick: () =>
      void confirmed({
        title: t(`listing.${change}.title`, { name }),
        description: discontinued ? hint : afterBrokenOffers(hint),
        variant: "confirmation",
        confirmText: t(`listing.${change}.action`),
        done: t(`listing.${change}.done`, { name }),
        action: () => save.mutateAsync({ discontinued: !discontinued }),
      }),
  }
  const duplicate = {
    icon: <SquareTwoStack />,
    label: t("listing.duplicate"),
    to: `${list}/create?from=${id}`,
  }
  return [[...edit, duplicate, pauseOrResume], remove]
}
