import type { MedusaResponse } from "@medusajs/framework/http"
import { journal, type statementQuery } from "../../../../../operations/reports/monthly-statement"
import { sendCsv } from "../../../../utils/csv"
import type { QueryRequest } from "../../../../utils/requests"

const COLUMNS = [
  ...["date", "month", "status", "movement", "account"],
  ...["debit", "credit", "currency_code", "debit_points", "credit_points"],
] as const

export async function GET(
  req: QueryRequest<typeof statementQuery>,
  res: MedusaResponse
): Promise<void> {
  const lines = await journal(req.scope, req.validatedQuery, new Date())
  await sendCsv(res, "loyalty-journal", COLUMNS, [lines], (page) => page)
}
