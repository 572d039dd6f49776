import { currencyCode } from "../../../../utils/input"
import { listQuery } from "../../../utils/lists"
import { listingFilters } from "../rewards/validators"

export const ownOffersQuery = listQuery("name").extend({
  ...listingFilters,
  currency_code: currencyCode.optional(),
})
