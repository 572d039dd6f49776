import type { MedusaResponse } from "@medusajs/framework/http"
import { loyaltyOf } from "../../../../../../medusa/services"
import { listAnswer } from "../../../../../utils/lists"
import type { QueryRequest } from "../../../../../utils/requests"
import type { problemsQuery } from "../../validators"

export async function GET(
  req: QueryRequest<typeof problemsQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { imports } = loyaltyOf(req.scope)
  const { id, problem_count: count } = await imports.get(req.params.id)
  res.json(listAnswer("problems", { rows: await imports.problems(id, query), count }, query))
}
