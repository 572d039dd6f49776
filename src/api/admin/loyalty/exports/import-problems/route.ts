import type { MedusaResponse } from "@medusajs/framework/http"
import { BALANCE_FIELDS, FIELDS } from "../../../../../core/imports/columns"
import { loyaltyOf } from "../../../../../medusa/services"
import { sendCsv } from "../../../../utils/csv"
import type { QueryRequest } from "../../../../utils/requests"
import type { importProblemsQuery } from "../validators"

/** The rows that an import left out, as a file to mend and send. */
export async function GET(
  req: QueryRequest<typeof importProblemsQuery>,
  res: MedusaResponse
): Promise<void> {
  const { imports, scans } = loyaltyOf(req.scope)
  const { id, file } = await imports.get(req.validatedQuery.import_id)
  const mapped = FIELDS.filter((field) => file?.columns[field])
  await sendCsv(
    res,
    "loyalty-import-problems",
    [...new Set([...BALANCE_FIELDS, ...mapped]), "row", "problem"],
    scans.importProblems(id),
    (page) => page.map(({ cells, row, problem }) => ({ ...cells, row, problem }))
  )
}
