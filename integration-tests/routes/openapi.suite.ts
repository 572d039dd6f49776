import { readFileSync } from "node:fs"
import { OPENAPI_FILE, openApiDocument } from "../../scripts/openapi/document"
import { ROUTES } from "./routes"

const shipped = JSON.parse(readFileSync(OPENAPI_FILE, "utf8"))

// Reading the answers' types takes the compiler long, so answers.suite.ts checks those.
it("has the requests that `npm run openapi` writes", () => {
  const answers = {
    schemas: shipped.components.schemas,
    contentOf: (method, path) =>
      shipped.paths[path]?.[method.toLowerCase()]?.responses[200].content,
  }
  expect(shipped).toEqual(openApiDocument(answers))
})

it("lists every route, and no other", () => {
  const listed = Object.entries(shipped.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((it) => `${it.toUpperCase()} ${path.replace(/{(\w+)}/g, ":$1")}`)
  )
  expect(listed.sort()).toEqual(ROUTES.map((route) => route.name).sort())
})

it("describes the entries of a list that has a limit", () => {
  const { content } = shipped.paths["/store/carts/{id}/redeem"].post.requestBody

  expect(content["application/json"].schema.properties.redeem).toMatchObject({
    type: "array",
    items: { properties: { target: { default: "order" } } },
  })
})
