import { z } from "@medusajs/framework/zod"
import { anyAdditionalData, type GuardedRoute } from "../../src/api/utils/routes"
import { CSV_OR_WORKBOOK, json, type Schema } from "./content"

const SECURITY: Record<GuardedRoute["access"], object[]> = {
  admin: [{ admin_token: [] }, { admin_api_key: [] }, { cookie: [] }],
  customer: [
    { publishable_key: [], customer_token: [] },
    { publishable_key: [], cookie: [] },
  ],
  open: [{ publishable_key: [] }],
}

export const SECURITY_SCHEMES = {
  admin_token: { type: "http", scheme: "bearer" },
  admin_api_key: { type: "http", scheme: "basic" },
  customer_token: { type: "http", scheme: "bearer" },
  cookie: { type: "apiKey", in: "cookie", name: "connect.sid" },
  publishable_key: { type: "apiKey", in: "header", name: "x-publishable-api-key" },
}

/** Medusa takes it from the query of every store route, before the route's own schema sees it. */
const LOCALE = { name: "locale", in: "query", required: false, schema: { type: "string" } }

/** What a route takes, from the schemas that validate it. */
export function requestOf({ matcher, access, rules }: GuardedRoute): object {
  const inPath = [...String(matcher).matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }))
  const query = rules.query && schemaOf(rules.query)
  const inQuery = Object.entries(query?.properties ?? {}).map(([name, schema]) => ({
    name,
    in: "query",
    required: query?.required?.includes(name) ?? false,
    schema,
  }))
  const body = rules.body && schemaOf(rules.body)
  if (body && rules.additionalData) {
    body.properties = { ...body.properties, additional_data: schemaOf(anyAdditionalData) }
  }
  const content = body ? json(body) : rules.streamed && CSV_OR_WORKBOOK

  return {
    security: SECURITY[access],
    parameters: [...inPath, ...inQuery, ...(access === "admin" ? [] : [LOCALE])],
    ...(content && { requestBody: { content } }),
  }
}

function schemaOf(schema: z.ZodType): Schema {
  const { $schema: _, ...described } = z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override: ({ zodSchema, jsonSchema }) => {
      // A limited list looks at its length first, and has its shape on the far side of a pipe.
      const { def } = zodSchema._zod
      if (def.type === "pipe" && def.in._zod.def.type === "custom") {
        Object.assign(jsonSchema, schemaOf(def.out as z.ZodType))
      }
      if (jsonSchema.format) {
        delete jsonSchema.pattern
      }
    },
  })
  return described
}
