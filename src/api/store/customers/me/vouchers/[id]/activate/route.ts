import type { MedusaResponse } from "@medusajs/framework/http"
import { activateVoucherWorkflow } from "../../../../../../../workflows/rewards/workflows/activate-voucher"
import { actorOf, type Request } from "../../../../../../utils/requests"
import { inLocale } from "../../../helpers"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await activateVoucherWorkflow(req.scope).run({
    input: { id: req.params.id, customer_id: actorOf(req) },
  })
  res.json({ voucher: inLocale(result, req.locale) })
}
