import { readFileSync } from "node:fs"
import path from "node:path"
import { ROOT } from "../../../demo/root"

const document = JSON.parse(readFileSync(path.join(ROOT, "docs", "openapi.json"), "utf8"))

/** Every route with what it takes and answers. The routes suite holds openapi.json to the code. */
export function* readRoutes() {
  for (const [template, operations] of Object.entries<object>(document.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const route = `route ${method.toUpperCase()} ${template.replace(/{\w+}/g, ":id")}`
      yield route
      for (const parameter of (operation.parameters ?? []).map(resolve)) {
        if (parameter.in === "path") continue
        const name = `${route} takes ${parameter.in} ${parameter.name}`
        yield* describe(parameter.schema, name, "optional")
        if (!parameter.required) yield `${name} is optional`
      }
      for (const [type, { schema }] of contentOf(operation.requestBody)) {
        yield* describe(schema, `${route} takes ${type} body`, "optional")
      }
      for (const [type, { schema }] of contentOf(operation.responses[200])) {
        yield* describe(schema, `${route} answers ${type} body`, "always there")
      }
    }
  }
}

/** A caller relies on leaving out a request's optional fields, and on finding an answer's others. */
function* describe(given, name: string, promise: "optional" | "always there", above = []) {
  const schema = resolve(given)
  yield name
  if (typeof schema !== "object" || above.includes(schema)) return
  const within = (inner, innerName = name) =>
    describe(inner, innerName, promise, [...above, schema])

  for (const type of [schema.type ?? []].flat()) {
    // An answer that is no longer null breaks nobody.
    if (type !== "null" || promise === "optional") yield `${name}: ${type}`
  }
  for (const value of schema.enum ?? [schema.const ?? []].flat()) yield `${name} = ${value}`
  for (const key of ["anyOf", "oneOf", "allOf", "items", "additionalProperties"]) {
    for (const inner of [schema[key] || []].flat()) yield* within(inner)
  }
  for (const [field, inner] of Object.entries(schema.properties ?? {})) {
    yield* within(inner, `${name}.${field}`)
    const isRequired = !!schema.required?.includes(field)
    if (isRequired === (promise === "always there")) yield `${name}.${field} is ${promise}`
  }
}

function contentOf(message) {
  return Object.entries<{ schema }>(resolve(message)?.content ?? {})
}

function resolve(value) {
  const keys = value?.$ref?.split("/").slice(1)
  return keys ? keys.reduce((parent, key) => parent[key], document) : value
}
