import type { ReactNode } from "react"
import { CreateListing } from "../../../../components/listings/listing-pages"
import { OfferForm } from "../../../../components/offers/offer-form"

const CreateOfferPage = (): ReactNode => (
  <CreateListing kind="offer">
    {(setup, copy) => <OfferForm offer={copy} setup={setup} />}
  </CreateListing>
)

export default CreateOfferPage
