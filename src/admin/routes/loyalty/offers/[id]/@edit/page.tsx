import type { ReactNode } from "react"
import { EditListing } from "../../../../../components/listings/listing-pages"
import { OfferForm } from "../../../../../components/offers/offer-form"

const EditOfferPage = (): ReactNode => (
  <EditListing kind="offer">
    {(offer, setup) => <OfferForm id={offer.id} offer={offer} setup={setup} />}
  </EditListing>
)

export default EditOfferPage
