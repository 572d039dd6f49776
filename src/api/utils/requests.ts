import type { AuthenticatedMedusaRequest } from "@medusajs/framework/http"
import type { z } from "@medusajs/framework/zod"

/** A signed-in request whose body and query have passed these schemas. */
export type Request<
  Body extends z.ZodType = z.ZodUnknown,
  Query extends z.ZodType = z.ZodUnknown,
> = Omit<AuthenticatedMedusaRequest, "validatedBody" | "validatedQuery"> & {
  validatedBody: z.output<Body>
  validatedQuery: z.output<Query>
  params: Record<string, string>
  /** On routes that take `additional_data`. */
  additionalData?: Record<string, unknown>
  /** On `/store` routes. */
  publishable_key_context?: { sales_channel_ids: string[] }
}

/** A request that has a query and no body. */
export type QueryRequest<Query extends z.ZodType> = Request<z.ZodUnknown, Query>

/** The signed-in customer or admin. */
export function actorOf(req: Pick<AuthenticatedMedusaRequest, "auth_context">): string {
  return req.auth_context.actor_id
}

/** On a route where the sign-in is optional: the customer, or null. */
export function visitorOf(
  req: Partial<Pick<AuthenticatedMedusaRequest, "auth_context">>
): string | null {
  return req.auth_context?.actor_id || null
}
