import type { ReactNode } from "react"
import { useParams } from "react-router-dom"
import { type Kind, type Listings, type Setup, useListing, useSetup } from "../../api/listings"
import { useText } from "../../lib/text"
import { DrawerRoute } from "../drawer-form"
import { Loaded } from "../loaded"

/** Loads the reward or the offer that the address names. */
export function ListingPage<K extends Kind>({
  kind,
  children,
}: {
  kind: K
  children: (listing: Listings[K]) => ReactNode
}): ReactNode {
  const { id = "" } = useParams()
  return <Loaded query={useListing(kind, id)}>{(answer) => children(answer[kind])}</Loaded>
}

export function CreateListing({
  kind,
  children,
}: {
  kind: Kind
  children: (setup: Setup) => ReactNode
}): ReactNode {
  return (
    <DrawerRoute title={useText()(`${kind}.create`)}>
      <Loaded query={useSetup(kind)}>{children}</Loaded>
    </DrawerRoute>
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
