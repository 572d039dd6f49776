import type { MedusaResponse } from "@medusajs/framework/http"
import { finalizeVoucherWorkflow } from "../../../../../../workflows/rewards/workflows/finalize-voucher"
import { actorOf, type Request } from "../../../../../utils/requests"

export async function POST(req: Request, res: MedusaResponse): Promise<void> {
  const { result } = await finalizeVoucherWorkflow(req.scope).run({
    input: { id: req.params.id, actor_id: actorOf(req) },
  })
  res.json({ voucher: result })
}
