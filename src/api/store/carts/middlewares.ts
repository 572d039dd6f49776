import { validateAndTransformQuery } from "@medusajs/framework/http"
import { z } from "@medusajs/framework/zod"
import {
  retrieveTransformQueryConfig,
  StoreGetCartsCart,
} from "../../../medusa/internals/cart-routes"
import { pointsBody, previewBody, redeemBody } from "../../../operations/quote/schemas"
import { customerRoute, type GuardedRoute, type RouteRules, visitorRoute } from "../../utils/routes"

// Without an `allowed` list, which older releases lack, `fields` walks the links to other customers.
const cartFields = { allowed: retrieveTransformQueryConfig.defaults }
const withCart: RouteRules = {
  query: z.looseObject({ fields: z.string().optional() }),
  middlewares: [
    validateAndTransformQuery(StoreGetCartsCart, {
      ...cartFields,
      ...(retrieveTransformQueryConfig as object),
    }),
  ],
}

export const storeCartRoutes: GuardedRoute[] = [
  customerRoute("POST", "/store/carts/:id/redeem/preview", { body: previewBody }),
  visitorRoute("GET", "/store/carts/:id/loyalty-quote"),
  customerRoute("GET", "/store/carts/:id/redeem"),
  customerRoute("POST", "/store/carts/:id/redeem", {
    body: redeemBody,
    additionalData: true,
    ...withCart,
  }),
  customerRoute("DELETE", "/store/carts/:id/redeem", withCart),
  customerRoute("POST", "/store/carts/:id/loyalty-points", {
    body: pointsBody,
    additionalData: true,
    ...withCart,
  }),
  customerRoute("DELETE", "/store/carts/:id/loyalty-points", withCart),
]
