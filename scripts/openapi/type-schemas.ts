import ts from "typescript"
import { reference, type Schema } from "./content"

const { TypeFlags: Is } = ts

/**
 * Turns types into the JSON Schema of their values after `JSON.stringify`. A type that has the shape
 * of a named one becomes a reference to it, since a workflow's result keeps no type's name.
 */
export class TypeSchemas {
  readonly named: Record<string, Schema> = {}
  private readonly nameByShape = new Map<string, string>()

  /** `names` has a property for each named schema. */
  constructor(
    private readonly checker: ts.TypeChecker,
    names: ts.Type
  ) {
    const whole = names.getProperties().map((symbol) => ({
      symbol,
      schema: this.expand(checker.getTypeOfSymbol(symbol)),
    }))
    for (const { symbol, schema } of whole) {
      const twin = this.nameByShape.get(shapeOf(schema))
      if (twin) throw new Error(`${symbol.name} has the same shape as ${twin}.`)
      this.nameByShape.set(shapeOf(schema), symbol.name)
    }
    for (const { symbol, schema } of whole) {
      this.named[symbol.name] = { ...this.commentOn(symbol), ...this.referWithin(schema) }
    }
  }

  schemaOf(type: ts.Type): Schema {
    return this.refer(this.expand(type))
  }

  private expand(type: ts.Type): Schema {
    const { checker } = this
    // See `selected` in src/api/utils/lists.ts.
    if (type.aliasSymbol?.name === "Selected") return this.expand(type.aliasTypeArguments![0])
    if (type.flags & Is.Unknown) return {}
    if (type.flags & Is.Null) return { type: "null" }
    if (type.flags & Is.NonPrimitive) return { type: "object" }
    if (type.isUnion()) return this.union(type.types)
    if (type.isStringLiteral()) return { type: "string", enum: [type.value] }
    if (type.flags & Is.StringLike) return { type: "string" }
    if (type.flags & Is.NumberLike) return { type: "number" }
    if (type.flags & Is.BooleanLike) return { type: "boolean" }
    if (type.getSymbol()?.name === "Date") return { type: "string", format: "date-time" }
    if (checker.isArrayLikeType(type) && type.getNumberIndexType()) {
      return { type: "array", items: this.expand(type.getNumberIndexType()!) }
    }
    if (type.flags & (Is.Object | Is.Intersection) && type.getCallSignatures().length === 0) {
      return this.object(type)
    }
    throw new Error(`An answer holds ${checker.typeToString(type)}, which has no JSON Schema.`)
  }

  /** Null stands apart from the rest, which may then be a named schema. */
  private union(types: ts.Type[]): Schema {
    const values = types.filter((type) => !(type.flags & (Is.Null | Is.Undefined)))
    const words = values.filter((type) => type.isStringLiteral()).map((type) => type.value)
    const others = values.filter((type) => !type.isStringLiteral()).map((it) => this.expand(it))
    const choices: Schema[] = words.length ? [{ type: "string", enum: words.sort() }] : []
    const value = anyOf([...choices, ...others])
    if (!types.some((type) => type.flags & Is.Null)) return value
    return values.length ? { anyOf: [value, { type: "null" }] } : { type: "null" }
  }

  private object(type: ts.Type): Schema {
    const properties: Record<string, Schema> = {}
    const required: string[] = []
    for (const symbol of type.getProperties()) {
      const field = this.checker.getTypeOfSymbol(symbol)
      const cases = field.isUnion() ? field.types : [field]
      const sent = cases.filter((it) => !(it.flags & (Is.Undefined | Is.Never)))
      if (sent.length === 0) continue
      properties[symbol.name] = { ...this.commentOn(symbol), ...this.expand(field) }
      if (sent.length === cases.length && !(symbol.flags & ts.SymbolFlags.Optional)) {
        required.push(symbol.name)
      }
    }
    const rest = type.getStringIndexType()
    return {
      type: "object",
      ...(Object.keys(properties).length > 0 && { properties }),
      ...(required.length > 0 && { required }),
      ...(rest && { additionalProperties: this.expand(rest) }),
    }
  }

  private commentOn(symbol: ts.Symbol): Schema {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(this.checker))
    return comment ? { description: comment.replace(/\s+/g, " ") } : {}
  }

  private refer(schema: Schema): Schema {
    const name = this.nameByShape.get(shapeOf(schema))
    const { description } = schema
    return name
      ? { ...(description && { description }), ...reference(name) }
      : this.referWithin(schema)
  }

  private referWithin(schema: Schema): Schema {
    const refer = (inner: unknown): Schema => this.refer(inner as Schema)
    const { properties, items, additionalProperties: rest, anyOf } = schema
    const fields = Object.entries(properties ?? {}).map(([name, field]) => [name, refer(field)])
    return {
      ...schema,
      ...(properties && { properties: Object.fromEntries(fields) }),
      ...(items && { items: refer(items) }),
      ...(rest && { additionalProperties: refer(rest) }),
      ...(anyOf && { anyOf: anyOf.map(refer) }),
    }
  }
}

function anyOf(choices: Schema[]): Schema {
  const distinct = [...new Map(choices.map((choice) => [shapeOf(choice), choice])).values()]
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct }
}

/** The same text for two schemas that differ only in their order and their descriptions. */
function shapeOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value)
  const parts = Array.isArray(value)
    ? value.map(shapeOf)
    : Object.entries(value)
        .filter(([key, inner]) => key !== "description" || typeof inner !== "string")
        .map(([key, inner]) => `${key}:${shapeOf(inner)}`)
  return `(${parts.sort().join()})`
}
