import { waitingAdjustmentBody } from "../../../../operations/accounts/schemas"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"
import { waitingQuery } from "./validators"

export const waitingRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/waiting-points", { query: waitingQuery }),
  adminRoute("POST", "/admin/loyalty/waiting-points", { body: waitingAdjustmentBody }),
  adminRoute("DELETE", "/admin/loyalty/waiting-points/:id"),
]
