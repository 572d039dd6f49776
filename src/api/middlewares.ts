import { defineMiddlewares } from "@medusajs/framework/http"
import { movingInRoutes } from "./admin/loyalty/imports/middlewares"
import { lookupRoutes } from "./admin/loyalty/lookup/middlewares"
import { adminLoyaltyRoutes } from "./admin/loyalty/middlewares"
import { notificationRoutes } from "./admin/loyalty/notification-settings/middlewares"
import { offerRoutes } from "./admin/loyalty/offers/middlewares"
import { reportRoutes } from "./admin/loyalty/report/middlewares"
import { rewardRoutes } from "./admin/loyalty/rewards/middlewares"
import { waitingRoutes } from "./admin/loyalty/waiting-points/middlewares"
import { tierRoutes } from "./admin/tiers/middlewares"
import { storeCartRoutes } from "./store/carts/middlewares"
import { codeInMessage } from "./store/code-in-message"
import { storeCustomerRoutes } from "./store/customers/me/middlewares"
import { storeLoyaltyRoutes } from "./store/middlewares"
import { restrictedFields } from "./store/restricted-fields"
import { claimOnVerification } from "./utils/claims"
import { namedRefusals } from "./utils/named-refusals"
import type { GuardedRoute } from "./utils/routes"

/** Every route of the plugin's API. */
export const ROUTES: GuardedRoute[] = [
  ...adminLoyaltyRoutes,
  ...storeLoyaltyRoutes,
  ...storeCustomerRoutes,
  ...storeCartRoutes,
  ...tierRoutes,
  ...movingInRoutes,
  ...reportRoutes,
  ...rewardRoutes,
  ...lookupRoutes,
  ...offerRoutes,
  ...notificationRoutes,
  ...waitingRoutes,
]

export default defineMiddlewares({
  routes: [codeInMessage, ...namedRefusals, restrictedFields, claimOnVerification, ...ROUTES],
})
