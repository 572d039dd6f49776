import {
  grantBody,
  newReward,
  redemptionBody,
  returnBody,
  rewardChanges,
} from "../../../../operations/rewards/schemas"
import { fieldsQuery } from "../../../utils/lists"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"
import { customerRewardsQuery, listingsQuery, redemptionsQuery, vouchersQuery } from "./validators"

export const rewardRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/rewards", { query: listingsQuery }),
  adminRoute("POST", "/admin/loyalty/rewards", { body: newReward, additionalData: true }),
  adminRoute("GET", "/admin/loyalty/rewards/:id", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/rewards/:id", { body: rewardChanges, additionalData: true }),
  adminRoute("DELETE", "/admin/loyalty/rewards/:id"),
  adminRoute("GET", "/admin/loyalty/accounts/:customer_id/rewards", {
    query: customerRewardsQuery,
  }),
  adminRoute("GET", "/admin/loyalty/vouchers", { query: vouchersQuery }),
  adminRoute("POST", "/admin/loyalty/vouchers", { body: grantBody }),
  adminRoute("POST", "/admin/loyalty/vouchers/:id/finalize"),
  adminRoute("GET", "/admin/loyalty/redemptions", { query: redemptionsQuery }),
  adminRoute("POST", "/admin/loyalty/redemptions", { body: redemptionBody, additionalData: true }),
  adminRoute("GET", "/admin/loyalty/redemptions/:id", { query: fieldsQuery }),
  adminRoute("POST", "/admin/loyalty/redemptions/:id/cancel", { body: returnBody }),
]
