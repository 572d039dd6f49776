import path from "node:path"
import { version } from "../../package.json"
import { ROUTES } from "../../src/api/middlewares"
import type { GuardedRoute } from "../../src/api/utils/routes"
import type { Answers } from "./answers"
import { json, reference } from "./content"
import { requestOf, SECURITY_SCHEMES } from "./requests"

export const OPENAPI_FILE = path.join(__dirname, "..", "..", "docs", "openapi.json")

const DESCRIPTION =
  "An answer is described as it is without `fields`, which can leave out required fields. " +
  "A later release may add fields."

const FAILURES = {
  400: { description: "Refused.", content: json(reference("Refusal")) },
  401: { description: "Not signed in.", content: json(reference("Failure")) },
  403: { description: "No role of the user allows it.", content: json(reference("Failure")) },
  404: { description: "Unknown, or another customer's.", content: json(reference("Failure")) },
  "4XX": {
    description: "From Medusa, such as a 413 for too large a body.",
    content: json(reference("Failure")),
  },
}

const STATUSES: Record<GuardedRoute["access"], (keyof typeof FAILURES)[]> = {
  admin: [400, 401, 403, 404, "4XX"],
  customer: [400, 401, 404, "4XX"],
  open: [400, "4XX"],
}

export function openApiDocument(answers: Answers): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of ROUTES.toSorted((a, b) => (a.matcher < b.matcher ? -1 : 1))) {
    const template = String(route.matcher).replace(/:(\w+)/g, "{$1}")
    const failures = STATUSES[route.access].map((status) => [
      status,
      { $ref: `#/components/responses/${status}` },
    ])
    for (const method of route.methods ?? []) {
      const responses = {
        200: { description: "Done.", content: answers.contentOf(method, template) },
        ...Object.fromEntries(failures),
      }
      const operation = { ...requestOf(route), responses }
      paths[template] = { ...paths[template], [method.toLowerCase()]: operation }
    }
  }
  return {
    openapi: "3.1.0",
    info: { title: "medusa-plugin-loyalty", version, description: DESCRIPTION },
    paths,
    components: {
      securitySchemes: SECURITY_SCHEMES,
      responses: FAILURES,
      schemas: answers.schemas,
    },
  }
}
