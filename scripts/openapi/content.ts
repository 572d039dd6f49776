import type { z } from "@medusajs/framework/zod"

export type Schema = z.core.JSONSchema.BaseSchema

/** A body's schema, by its media type. */
export type Content = Record<string, { schema: Schema }>

export const CSV: Content = { "text/csv": { schema: { type: "string" } } }

export const CSV_OR_WORKBOOK: Content = {
  ...CSV,
  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": {
    schema: { type: "string" },
  },
}

export function json(schema: Schema): Content {
  return { "application/json": { schema } }
}

export function reference(name: string): Schema {
  return { $ref: `#/components/schemas/${name}` }
}
