import type { ReactNode } from "react"
import { useStoreCurrencies } from "../../../../api/store"
import { DrawerRoute } from "../../../../components/drawer-form"
import { Loaded } from "../../../../components/loaded"
import { OfferForm } from "../../../../components/offers/offer-form"
import { useText } from "../../../../lib/text"

const CreateOfferPage = (): ReactNode => (
  <DrawerRoute title={useText()("offer.create")}>
    <Loaded query={useStoreCurrencies()}>{(codes) => <OfferForm currencies={codes} />}</Loaded>
  </DrawerRoute>
)

export default CreateOfferPage
