import { defineMiddlewares, validateAndTransformQuery } from "@medusajs/framework/http"
import { z } from "@medusajs/framework/zod"

// It has no `allowed` list, so `fields=` may follow any link.
const anyFields = validateAndTransformQuery(z.object({ fields: z.string() }), { defaults: ["id"] })

export default defineMiddlewares({
  routes: [
    {
      matcher: "/admin/loyalty/rewards",
      methods: ["POST"],
      additionalDataValidator: { brand_id: z.string().optional() },
    },
    { matcher: "/store/brands", methods: ["GET"], middlewares: [anyFields] },
    { matcher: "/admin/brands", methods: ["GET"], middlewares: [anyFields] },
  ],
})
