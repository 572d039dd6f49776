import {
  DOCUMENT_SIZE,
  orderPreviewBody,
  purchasePreviewBody,
} from "../../operations/purchases/schemas"
import { historyQuery, ownPurchasesQuery } from "../admin/loyalty/validators"
import { fieldsQuery } from "../utils/lists"
import { customerRoute, type GuardedRoute, openRoute } from "../utils/routes"

export const ownOrderPreviewBody = orderPreviewBody.omit({
  customer_id: true,
  sales_channel_id: true,
})

export const returnPreviewBody = purchasePreviewBody.pick({ items: true }).required()

export const storeLoyaltyRoutes: GuardedRoute[] = [
  openRoute("GET", "/store/loyalty/program"),
  customerRoute("GET", "/store/customers/me/loyalty-points", { query: fieldsQuery }),
  customerRoute("GET", "/store/customers/me/loyalty-points/history", { query: historyQuery }),
  customerRoute("GET", "/store/customers/me/loyalty-purchases", { query: ownPurchasesQuery }),
  customerRoute("POST", "/store/customers/me/loyalty-purchases/:id/preview", {
    body: returnPreviewBody,
  }),
  customerRoute("PUT", "/store/redeem/preview", {
    body: ownOrderPreviewBody,
    sizeLimit: DOCUMENT_SIZE,
  }),
]
