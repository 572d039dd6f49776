import type { MedusaResponse } from "@medusajs/framework/http"
import { FIELDS } from "../../../../../core/imports/columns"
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
  const { id } = await imports.get(req.validatedQuery.import_id)
  await sendCsv(
    res,
    "loyalty-import-problems",
    [...FIELDS, "row", "problem"],
    scans.importProblems(id),
    (page) => page.map(({ cells, row, problem }) => ({ ...cells, row, problem }))
  )
}
