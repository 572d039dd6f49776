import { DOCUMENT_SIZE, orderPreviewBody } from "../../operations/purchases/schemas"
import { customerRoute, type GuardedRoute, openRoute } from "../utils/routes"

export const ownOrderPreviewBody = orderPreviewBody.omit({
  customer_id: true,
  sales_channel_id: true,
})

export const storeLoyaltyRoutes: GuardedRoute[] = [
  openRoute("GET", "/store/loyalty/program"),
  customerRoute("PUT", "/store/redeem/preview", {
    body: ownOrderPreviewBody,
    sizeLimit: DOCUMENT_SIZE,
  }),
]
