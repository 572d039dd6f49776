import { RouteFocusModal } from "@medusajs/dashboard/components"
import type { ReactNode } from "react"
import { useParams, useSearchParams } from "react-router-dom"
import { type Kind, type Listings, type Setup, useListing, useSetup } from "../../api/listings"
import { useText } from "../../lib/text"
import { DrawerRoute } from "../drawer-form"
import { Loaded } from "../loaded"

/** Loads the reward or the offer with this id, or else the one that the address names. */
export function ListingPage<K extends Kind>({
  kind,
  id,
  children,
}: {
  kind: K
  id?: string
  children: (listing: Listings[K]) => ReactNode
}): ReactNode {
  const params = useParams()
  return (
    <Loaded query={useListing(kind, id ?? params.id ?? "")}>
      {(answer) => children(answer[kind])}
    </Loaded>
  )
}

export function ListingCrumb({ kind, id = "" }: { kind: Kind; id?: string }): ReactNode {
  return useListing(kind, id).data?.[kind].name
}

/** With `?from=` and an id, it starts from a copy of that listing. */
export function CreateListing<K extends Kind>({
  kind,
  children,
}: {
  kind: K
  children: (setup: Setup, copy?: Listings[K]) => ReactNode
}): ReactNode {
  const t = useText()
  const which: Kind = kind
  const [search] = useSearchParams()
  const from = search.get("from")
  const copyOf = (original: Listings[K]): Listings[K] => ({
    ...original,
    name: t("listing.copyOf", { name: original.name }),
  })
  return (
    <RouteFocusModal>
      <RouteFocusModal.Title asChild>
        <span className="sr-only">{t(`${which}.create`)}</span>
      </RouteFocusModal.Title>
      <RouteFocusModal.Description className="sr-only">
        {t(`${which}.subtitle`)}
      </RouteFocusModal.Description>
      <Loaded query={useSetup(kind)}>
        {(setup) =>
          from ? (
            <ListingPage kind={kind} id={from}>
              {(it) => children(setup, copyOf(it))}
            </ListingPage>
          ) : (
            children(setup)
          )
        }
      </Loaded>
    </RouteFocusModal>
  )
}

export function EditListing<K extends Kind>({
  kind,
  children,
}: {
  kind: K
  children: (listing: Listings[K], setup: Setup) => ReactNode
}): ReactNode {
  const which: Kind = kind
  return (
    <DrawerRoute title={useText()(`${which}.edit`)}>
      <Loaded query={useSetup(kind)}>
        {(setup) => <ListingPage kind={kind}>{(listing) => children(listing, setup)}</ListingPage>}
      </Loaded>
    </DrawerRoute>
  )
}
