import { z } from "@medusajs/framework/zod"
import { text } from "../../../../utils/input"
import { adminRoute, type GuardedRoute } from "../../../utils/routes"

export const lookupQuery = z.strictObject({ q: text(255).trim().min(1) })

export const lookupRoutes: GuardedRoute[] = [
  adminRoute("GET", "/admin/loyalty/lookup", { query: lookupQuery }),
]
