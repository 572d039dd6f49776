import type { MedusaResponse } from "@medusajs/framework/http"
import { lookUpCustomer } from "../../../../operations/members/look-up-customer"
import type { QueryRequest } from "../../../utils/requests"
import type { lookupQuery } from "./middlewares"

export async function GET(
  req: QueryRequest<typeof lookupQuery>,
  res: MedusaResponse
): Promise<void> {
  res.json(await lookUpCustomer(req.scope, req.validatedQuery.q))
}
