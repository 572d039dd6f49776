import type { ReactNode } from "react"
import { Crumb } from "../../../../components/crumb"
import { ListingPage } from "../../../../components/listings/listing-pages"
import { OfferDetails } from "../../../../components/offers/offer-views"

const OfferPage = (): ReactNode => (
  <ListingPage kind="offer">{(offer) => <OfferDetails offer={offer} />}</ListingPage>
)

export const handle = { breadcrumb: (): ReactNode => <Crumb text="general.details" /> }

export default OfferPage
