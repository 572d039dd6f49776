import type { ReactNode } from "react"
import { EditListing } from "../../../../../components/listings/listing-pages"
import { OfferForm } from "../../../../../components/offers/offer-form"

const EditOfferPage = (): ReactNode => (
  <EditListing kind="offer">
    {(offer, codes) => <OfferForm offer={offer} currencies={codes} />}
  </EditListing>
)

export default EditOfferPage
