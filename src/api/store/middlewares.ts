import { z } from "@medusajs/framework/zod"
import { DOCUMENT_SIZE, orderPreviewBody } from "../../operations/purchases/schemas"
import { quotedVariantIds, quotePlace } from "../../operations/quote/schemas"
import { customerRoute, type GuardedRoute, openRoute, visitorRoute } from "../utils/routes"

export const ownOrderPreviewBody = orderPreviewBody.omit({
  customer_id: true,
  sales_channel_id: true,
})

export const quoteQuery = quotePlace.extend({
  // One value arrives as text, and a long list as an object with the places as its keys.
  variant_id: z.preprocess(
    (sent) => (typeof sent === "string" ? [sent] : sent && Object.values(sent)),
    quotedVariantIds
  ),
})

export const storeLoyaltyRoutes: GuardedRoute[] = [
  openRoute("GET", "/store/loyalty/program"),
  visitorRoute("GET", "/store/loyalty/quote", { query: quoteQuery }),
  customerRoute("PUT", "/store/redeem/preview", {
    body: ownOrderPreviewBody,
    sizeLimit: DOCUMENT_SIZE,
  }),
]
