import type { ReactNode } from "react"
import { CreateListing } from "../../../../components/listings/listing-pages"
import { OfferForm } from "../../../../components/offers/offer-form"

const CreateOfferPage = (): ReactNode => (
  <CreateListing kind="offer">{(codes) => <OfferForm currencies={codes} />}</CreateListing>
)

export default CreateOfferPage
