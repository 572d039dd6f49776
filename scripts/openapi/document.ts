import path from "node:path"
import { z } from "@medusajs/framework/zod"
import { version } from "../../package.json"
import { ROUTES } from "../../src/api/middlewares"
import type { GuardedRoute } from "../../src/api/utils/routes"

export const OPENAPI_FILE = path.join(__dirname, "..", "..", "docs", "openapi.json")

const CUSTOMER = [
  { publishable_key: [], customer_token: [] },
  { publishable_key: [], cookie: [] },
]

const SECURITY: Record<GuardedRoute["access"], object[]> = {
  admin: [{ admin_token: [] }, { admin_api_key: [] }, { cookie: [] }],
  customer: CUSTOMER,
  open: [{ publishable_key: [] }],
}

const COMPONENTS = {
  securitySchemes: {
    admin_token: { type: "http", scheme: "bearer" },
    admin_api_key: { type: "http", scheme: "basic" },
    customer_token: { type: "http", scheme: "bearer" },
    cookie: { type: "apiKey", in: "cookie", name: "connect.sid" },
    publishable_key: { type: "apiKey", in: "header", name: "x-publishable-api-key" },
  },
  responses: {
    Refusal: {
      description: "A refusal. Its code is stable, and its message names the cause.",
      content: json(z.object({ type: z.string(), code: z.string(), message: z.string() })),
    },
  },
}

/** What each route takes, from the schemas that validate it. The manual describes the answers. */
export function openApiDocument(): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of [...ROUTES].sort((a, b) => (a.matcher < b.matcher ? -1 : 1))) {
    const template = String(route.matcher).replace(/:(\w+)/g, "{$1}")
    for (const method of route.methods ?? []) {
      paths[template] = { ...paths[template], [method.toLowerCase()]: operationOf(route) }
    }
  }
  const info = { title: "medusa-plugin-loyalty", version }
  return { openapi: "3.1.0", info, paths, components: COMPONENTS }
}

function operationOf({ matcher, access, rules }: GuardedRoute): object {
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
  const csv = rules.streamed && { "text/csv": { schema: { type: "string" } } }
  const content = rules.body ? json(rules.body) : csv

  return {
    security: SECURITY[access],
    parameters: [...inPath, ...inQuery],
    ...(content && { requestBody: { content } }),
    responses: { 200: { description: "Done." }, 400: { $ref: "#/components/responses/Refusal" } },
  }
}

function json(schema: z.ZodType): object {
  return { "application/json": { schema: schemaOf(schema) } }
}

function schemaOf(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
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
