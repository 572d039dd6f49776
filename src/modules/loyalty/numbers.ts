import type { DAL, PropertyType } from "@medusajs/framework/types"

/**
 * The driver reads `bigint` and `numeric` as text, and Medusa makes a `float` a number again only
 * in a model that has relations. Queries would answer "500", which the Index Module cannot compare.
 */
export function answerWithNumbers(
  repository: DAL.RepositoryService,
  models: { schema: object }[]
): void {
  const floats = models
    .flatMap((model) => Object.entries(model.schema) as [string, PropertyType<unknown>][])
    .filter(([name, property]) => property.parse(name).dataType?.name === "float")
    .map(([name]) => name)
  const serialize = repository.serialize.bind(repository)

  repository.serialize = async <Output extends object>(data: unknown, options?: unknown) => {
    const output = await serialize<Output>(data, options)
    for (const row of [output].flat() as Record<string, unknown>[]) {
      for (const name of floats.filter((it) => typeof row?.[it] === "string")) {
        row[name] = Number(row[name])
      }
    }
    return output
  }
}
