import { notificationChanges } from "../../../../operations/notifications/schemas"
import {
  actionBody,
  newOffer,
  offerChanges,
  profileBody,
  referralBody,
} from "../../../../operations/offers/schemas"
import { fieldsQuery } from "../../../utils/lists"
import { adminRoute, customerRoute, type GuardedRoute } from "../../../utils/routes"
import { listingsQuery } from "../rewards/validators"
import { ownOffersQuery } from "./validators"

export const offerRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/offers", { query: listingsQuery }),
  adminRoute("POST", "/admin/loyalty/offers", { body: newOffer }),
  adminRoute("GET", "/admin/loyalty/offers/:id", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/offers/:id", { body: offerChanges }),
  adminRoute("DELETE", "/admin/loyalty/offers/:id"),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/offers", { query: ownOffersQuery }),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/profile", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/accounts/:customer_id/profile", { body: profileBody }),
  adminRoute("POST", "/admin/loyalty/actions", { body: actionBody }),
  adminRoute("GET", "/admin/loyalty/notification-settings"),
  adminRoute("POST", "/admin/loyalty/notification-settings", { body: notificationChanges }),
  customerRoute("GET", "/store/customers/me/offers", { query: ownOffersQuery }),
  customerRoute("POST", "/store/customers/me/offers/:id/activate"),
  customerRoute("GET", "/store/customers/me/loyalty-profile", { query: fieldsQuery }),
  customerRoute("POST", "/store/customers/me/loyalty-profile", { body: profileBody }),
  customerRoute("POST", "/store/customers/me/referral", { body: referralBody }),
]
