import { readFileSync } from "node:fs"
import path from "node:path"
import Ajv from "ajv/dist/2020"
import { ROOT } from "../../demo/root"
import type { Exchange } from "./api"

const FILE = readFileSync(path.join(ROOT, "docs", "openapi.json"), "utf8")

/** The file leaves objects open, so that clients survive a new field. Here one is a fault. */
const { paths, components } = JSON.parse(FILE, (_key, value) => {
  if (value?.type === "object" && value.properties) return { additionalProperties: false, ...value }
  if (value?.$ref) return { $ref: value.$ref.replace(/^#\/components\/\w+\//, "") }
  return value
})

const ajv = new Ajv({
  schemas: components.schemas,
  formats: { "date-time": /^\d{4}-\d\d-\d\dT[\d:.]+Z$/ },
  allErrors: true,
  inlineRefs: false,
})

const TEMPLATES = Object.keys(paths).map((template) => ({
  template,
  pattern: new RegExp(`^${template.replace(/{\w+}/g, "[^/]+")}$`),
}))

/** How an answer departs from docs/openapi.json. Medusa's own routes are passed over. */
export function departures({ method, path, status, headers, body }: Exchange): string[] {
  const { pathname, searchParams } = new URL(path, "http://localhost")
  const { template } = TEMPLATES.find(({ pattern }) => pattern.test(pathname)) ?? {}
  const operation = paths[template]?.[method.toLowerCase()]
  // Some tests break the database on purpose.
  if (!operation || status >= 500) return []

  const type = headers.get("content-type")?.split(";")[0]
  const response =
    operation.responses[status] ?? operation.responses[`${Math.floor(status / 100)}XX`]
  const described = (components.responses[response?.$ref] ?? response)?.content[type]
  const name = `${method} ${template} ${status}`
  if (!described) return [`${name}: no ${type} answer is described`]

  const validate = ajv.compile(described.schema)
  validate(body)
  return (validate.errors ?? [])
    .filter(({ keyword }) => keyword !== "required" || !searchParams.has("fields"))
    .map(({ instancePath, message, params }) =>
      [`${name}:`, instancePath, message, params.additionalProperty].filter(Boolean).join(" ")
    )
}
