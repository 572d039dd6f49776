import { grantBody, newTier, settingsChanges, tierChanges } from "../../../operations/tiers/schemas"
import { fieldsQuery } from "../../utils/lists"
import { membershipQuery } from "../../utils/queries"
import { adminRoute, type GuardedRoute } from "../../utils/routes"
import { tierCustomersQuery, tiersQuery } from "./validators"

export const tierRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/tiers", { query: tiersQuery }),
  adminRoute("POST", "/admin/tiers", { body: newTier, additionalData: true, query: fieldsQuery }),
  adminRoute("GET", "/admin/tiers/:id", { query: fieldsQuery }),
  adminRoute("POST", "/admin/tiers/:id", {
    body: tierChanges,
    additionalData: true,
    query: fieldsQuery,
  }),
  adminRoute("DELETE", "/admin/tiers/:id"),
  adminRoute("GET", "/admin/tiers/:id/customers", { query: tierCustomersQuery }),
  adminRoute("GET", "/admin/tier-settings"),
  adminRoute("POST", "/admin/tier-settings", { body: settingsChanges }),
  adminRoute("GET", "/admin/customers/:id/tier", { query: membershipQuery }),
  adminRoute("POST", "/admin/customers/:id/tier", {
    body: grantBody,
    additionalData: true,
    query: membershipQuery,
  }),
  adminRoute("DELETE", "/admin/customers/:id/tier", { query: membershipQuery }),
]
