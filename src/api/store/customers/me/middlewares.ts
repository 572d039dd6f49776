import { profileBody, referralBody } from "../../../../operations/offers/schemas"
import { returnBody } from "../../../../operations/rewards/schemas"
import { fieldsQuery } from "../../../utils/lists"
import {
  historyQuery,
  ownOffersQuery,
  ownPurchasesQuery,
  ownRedemptionsQuery,
  ownVouchersQuery,
} from "../../../utils/queries"
import { customerRoute, type GuardedRoute } from "../../../utils/routes"
import { nextTierQuery, ownRedemptionBody, ownRewardsQuery, returnPreviewBody } from "./validators"

export const storeCustomerRoutes: GuardedRoute[] = [
  customerRoute("GET", "/store/customers/me/loyalty-points", { query: fieldsQuery }),
  customerRoute("GET", "/store/customers/me/loyalty-points/history", { query: historyQuery }),
  customerRoute("GET", "/store/customers/me/loyalty-purchases", { query: ownPurchasesQuery }),
  customerRoute("POST", "/store/customers/me/loyalty-purchases/:id/preview", {
    body: returnPreviewBody,
  }),
  customerRoute("GET", "/store/customers/me/rewards", { query: ownRewardsQuery }),
  customerRoute("POST", "/store/customers/me/rewards/:id/activate"),
  customerRoute("GET", "/store/customers/me/redemptions", { query: ownRedemptionsQuery }),
  customerRoute("POST", "/store/customers/me/redemptions", {
    body: ownRedemptionBody,
    additionalData: true,
  }),
  customerRoute("GET", "/store/customers/me/redemptions/:id", { query: fieldsQuery }),
  customerRoute("POST", "/store/customers/me/redemptions/:id/cancel", { body: returnBody }),
  customerRoute("GET", "/store/customers/me/vouchers", { query: ownVouchersQuery }),
  customerRoute("POST", "/store/customers/me/vouchers/:id/activate"),
  customerRoute("GET", "/store/customers/me/offers", { query: ownOffersQuery }),
  customerRoute("POST", "/store/customers/me/offers/:id/activate"),
  customerRoute("GET", "/store/customers/me/loyalty-profile", { query: fieldsQuery }),
  customerRoute("POST", "/store/customers/me/loyalty-profile", { body: profileBody }),
  customerRoute("GET", "/store/customers/me/loyalty-data"),
  customerRoute("POST", "/store/customers/me/referral", { body: referralBody }),
  customerRoute("GET", "/store/customers/me/next-tier", { query: nextTierQuery }),
]
