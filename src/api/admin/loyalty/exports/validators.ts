import { z } from "@medusajs/framework/zod"
import { ENTRY_TYPES } from "../../../../core/entry-types"
import { id } from "../../../../utils/input"
import { spanFields } from "../../../../workflows/reports/span"

export const entriesQuery = spanFields.extend({
  customer_id: id.optional(),
  type: z.enum(ENTRY_TYPES).optional(),
})

export const importProblemsQuery = z.strictObject({ import_id: id })
