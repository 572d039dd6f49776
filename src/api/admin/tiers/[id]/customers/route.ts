import type { MedusaResponse } from "@medusajs/framework/http"
import { tiersOf } from "../../../../../medusa/services"
import { findTier } from "../../../../../modules/tier/ladder"
import { listAnswer } from "../../../../utils/lists"
import type { QueryRequest } from "../../../../utils/requests"
import { customersOf } from "../../helpers"
import type { tierCustomersQuery } from "../../validators"

export async function GET(
  req: QueryRequest<typeof tierCustomersQuery>,
  res: MedusaResponse
): Promise<void> {
  const query = req.validatedQuery
  const { id } = findTier((await tiersOf(req.scope).snapshot()).ladder, req.params.id)
  res.json(listAnswer("customers", await customersOf(req.scope, id, query), query))
}
