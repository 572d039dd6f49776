import {
  actionBody,
  newOffer,
  offerChanges,
  staffProfileBody,
} from "../../../../operations/offers/schemas"
import { fieldsQuery } from "../../../utils/lists"
import { ownOffersQuery } from "../../../utils/queries"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"
import { listingsQuery } from "../rewards/validators"

export const offerRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/offers", { query: listingsQuery }),
  adminRoute("POST", "/admin/loyalty/offers", { body: newOffer, additionalData: true }),
  adminRoute("GET", "/admin/loyalty/offers/:id", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/offers/:id", { body: offerChanges, additionalData: true }),
  adminRoute("DELETE", "/admin/loyalty/offers/:id"),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/offers", { query: ownOffersQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/profile", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/accounts/:customer_id/profile", { body: staffProfileBody }),
  adminRoute("POST", "/admin/loyalty/actions", { body: actionBody }),
]
