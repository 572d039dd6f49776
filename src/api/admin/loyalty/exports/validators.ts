import { z } from "@medusajs/framework/zod"
import { ENTRY_TYPES } from "../../../../modules/loyalty/ledger/entries"
import { ledgerSpanFields } from "../../../../operations/reports/span"
import { id } from "../../../../utils/input"

export const entriesQuery = ledgerSpanFields.extend({
  customer_id: id.optional(),
  type: z.enum(ENTRY_TYPES).optional(),
})

export const importProblemsQuery = z.strictObject({ import_id: id })
