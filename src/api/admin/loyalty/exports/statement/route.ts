import type { MedusaResponse } from "@medusajs/framework/http"
import { CHANGES } from "../../../../../core/reports/monthly-statement"
import { MOVEMENTS } from "../../../../../core/reports/statement"
import {
  monthlyStatement,
  type statementQuery,
} from "../../../../../operations/reports/monthly-statement"
import { sendCsv } from "../../../../utils/csv"
import type { QueryRequest } from "../../../../utils/requests"

const COLUMNS = [
  ...["month", "status", "starts_at", "ends_at", "opening", ...MOVEMENTS, "closing"],
  ...["currency_code", "point_value", "opening_liability", ...CHANGES.map((it) => `${it}_amount`)],
  ...["liability", "breakage_rate", "liability_after_breakage"],
]

export async function GET(
  req: QueryRequest<typeof statementQuery>,
  res: MedusaResponse
): Promise<void> {
  const { currency_code, months } = await monthlyStatement(
    req.scope,
    req.validatedQuery,
    new Date()
  )
  await sendCsv(res, "loyalty-statement", COLUMNS, [months], (page) =>
    page.map(({ amounts, ...month }) => ({
      ...month,
      ...Object.fromEntries(CHANGES.map((it) => [`${it}_amount`, amounts[it]])),
      currency_code,
    }))
  )
}
