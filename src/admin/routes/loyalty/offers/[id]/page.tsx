import type { ReactNode } from "react"
import type { UIMatch } from "react-router-dom"
import { ListingCrumb, ListingPage } from "../../../../components/listings/listing-pages"
import { OfferDetails } from "../../../../components/offers/offer-views"

const OfferPage = (): ReactNode => (
  <ListingPage kind="offer">{(offer) => <OfferDetails offer={offer} />}</ListingPage>
)

export const handle = {
  breadcrumb: ({ params }: UIMatch): ReactNode => <ListingCrumb kind="offer" id={params.id} />,
}

export default OfferPage
