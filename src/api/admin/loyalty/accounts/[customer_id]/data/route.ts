import type { MedusaResponse } from "@medusajs/framework/http"
import { dataForStaff } from "../../../../../../operations/accounts/customer-data"
import type { Request } from "../../../../../utils/requests"
import { requireAccount } from "../../helpers"

export async function GET(req: Request, res: MedusaResponse): Promise<void> {
  const { customer_id } = await requireAccount(req.scope, req.params.customer_id)
  res.json({ data: await dataForStaff(req.scope, customer_id) })
}
