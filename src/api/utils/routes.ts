import * as http from "@medusajs/framework/http"
import type { PolicyAction } from "@medusajs/framework/types"
import { z } from "@medusajs/framework/zod"
import { findCustomers } from "../../medusa/customers"
import { id, parseInput } from "../../utils/input"
import { largeBody } from "./large-body"
import { actorOf, visitorOf } from "./requests"

type Method = "GET" | "POST" | "PUT" | "DELETE"

type Access = "admin" | "customer" | "open"

export interface RouteRules {
  body?: z.ZodType
  query?: z.ZodType
  /** The body may also have `additional_data`, for the hooks of the route's workflow. */
  additionalData?: boolean
  /** For bodies larger than Medusa's 100 kB. */
  sizeLimit?: string
  /** Leaves the body unread, for the route to stream. */
  streamed?: boolean
  /** For a POST that writes nothing, so that a role which may only read can call it. */
  readOnly?: boolean
  middlewares?: http.MiddlewareFunction[]
}

/** A route's middlewares, with the rules they were made from. */
export type GuardedRoute = http.MiddlewareRoute & { access: Access; rules: RouteRules }

const RESOURCE: string = "loyalty"

const OPERATIONS = { GET: "read", PUT: "read", POST: "update", DELETE: "delete" } as const

export const anyAdditionalData = z.record(z.string(), z.unknown()).nullish()

const pathParameters = z.record(z.string(), id)

/** Medusa authenticates every `/admin` request. With roles, this also needs a `loyalty` policy. */
export function adminRoute(method: Method, matcher: string, rules: RouteRules = {}): GuardedRoute {
  const operation = OPERATIONS[rules.readOnly ? "GET" : method]
  const policy = { resource: RESOURCE, operation } as PolicyAction
  // Releases before `authorize` read a route's `policies` instead.
  return "authorize" in http
    ? route("admin", method, matcher, rules, [http.authorize(policy)])
    : Object.assign(route("admin", method, matcher, rules, []), { policies: [policy] })
}

/** Store routes are open unless they ask for a sign-in. */
export function customerRoute(
  method: Method,
  matcher: string,
  rules: RouteRules = {}
): GuardedRoute {
  return route("customer", method, matcher, rules, [
    http.authenticate("customer", ["session", "bearer"]),
    refuseDeletedCustomer,
  ])
}

/** Medusa checks only a token's signature, so a token outlives its customer. */
async function refuseDeletedCustomer(
  req: http.MedusaRequest,
  res: http.MedusaResponse,
  next: http.MedusaNextFunction
): Promise<void> {
  const [customer] = await findCustomers(req.scope, [
    actorOf(req as http.AuthenticatedMedusaRequest),
  ])
  if (customer) {
    next()
  } else {
    res.status(401).json({ message: "Unauthorized" })
  }
}

/** Open to all, and answers a signed-in customer in person. */
export function visitorRoute(
  method: Method,
  matcher: string,
  rules: RouteRules = {}
): GuardedRoute {
  const signIn = http.authenticate("customer", ["session", "bearer"], {
    allowUnauthenticated: true,
  })
  const checkCustomer: http.MiddlewareFunction = (
    req: http.MedusaRequest,
    res: http.MedusaResponse,
    next: http.MedusaNextFunction
  ) =>
    visitorOf(req as http.AuthenticatedMedusaRequest)
      ? refuseDeletedCustomer(req, res, next)
      : next()
  return route("open", method, matcher, rules, [signIn, checkCustomer])
}

export function openRoute(method: Method, matcher: string, rules: RouteRules = {}): GuardedRoute {
  return route("open", method, matcher, rules, [])
}

function route(
  access: Access,
  method: Method,
  matcher: string,
  rules: RouteRules,
  guards: http.MiddlewareFunction[]
): GuardedRoute {
  return {
    matcher,
    methods: [method],
    middlewares: [
      ...guards,
      ...(rules.sizeLimit ? [largeBody(rules.sizeLimit)] : []),
      validate(rules),
      ...(rules.middlewares ?? []),
    ],
    ...((rules.streamed || rules.sizeLimit) && { bodyParser: false as const }),
    access,
    rules,
  }
}

/** Medusa's own validators give no error code. */
function validate({ body, query, additionalData }: RouteRules): http.MiddlewareFunction {
  return (req: http.MedusaRequest, _res: http.MedusaResponse, next: http.MedusaNextFunction) => {
    parseInput(pathParameters, { ...req.params })
    if (body) {
      req.validatedBody = parseInput(
        body,
        additionalData ? takeAdditionalData(req) : (req.body ?? {})
      )
    }
    if (query) {
      req.validatedQuery = parseInput(query, { ...req.query }) as typeof req.validatedQuery
    }
    next()
  }
}

/**
 * Checks `additional_data` with the store's own validator, if any. Returns the rest of the body.
 */
function takeAdditionalData(req: http.MedusaRequest): unknown {
  const sent = req.body ?? {}
  if (typeof sent !== "object" || !("additional_data" in sent)) {
    return sent
  }
  const { additional_data, ...rest } = sent
  const schema = z.object({ additional_data: req.additionalDataValidator ?? anyAdditionalData })
  const additionalData = parseInput(schema, { additional_data }).additional_data ?? undefined
  Object.assign(req, { additionalData })
  return rest
}
