import type { MedusaResponse } from "@medusajs/framework/http"
import {
  monthlyStatement,
  type statementQuery,
} from "../../../../operations/reports/monthly-statement"
import type { QueryRequest } from "../../../utils/requests"

export async function GET(
  req: QueryRequest<typeof statementQuery>,
  res: MedusaResponse
): Promise<void> {
  res.json({ statement: await monthlyStatement(req.scope, req.validatedQuery, new Date()) })
}
